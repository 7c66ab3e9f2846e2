package org.metataxis.language.reading.words;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands before a sentence's first word, and is no part of it. */
public final class ListMarks {
  private static final Pattern LIST_MARKS =
      Pattern.compile(
          "[\\h\\v]*+(?:(?:[-*+•‣◦▪·–—>]|#{1,6}|\\[[ xX]\\]|(?:\\d{1,3}\\.){1,5}|\\(?(?:\\d{1,3}|[a-z]|[ivx]{2,4})\\))\\h++(?=\\S)|[•‣◦▪]|-(?=\\p{Lu}\\p{Ll})){1,4}");

  private ListMarks() {}

  /** Returns where a text goes on after its list marks, or 0 if it has none. */
  public static int end(String text) {
    Matcher marks = LIST_MARKS.matcher(text);
    return marks.lookingAt() && marks.end() < text.length() ? marks.end() : 0;
  }
}
