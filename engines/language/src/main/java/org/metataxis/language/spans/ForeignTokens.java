package org.metataxis.language.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the tokens that can be no word of any language, by their shape alone. They are the syntax
 * of a program that no pattern knows, such as {@code ##user##}, or a name in one.
 */
public final class ForeignTokens {
  private static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]";
  private static final String SIGN = "[_@#$^~\\\\{}§¤%*]";

  /** A run without spaces or ideographs, but for the punctuation of the sentence around it. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?=[^\\s\"'(\\[,.;!?]|\\(\\(|\\[\\[|(?<!\\S)!)["
              + LETTER
              + "\\p{Graph}§¤&&[^\"]]{2,200}(?<![.,;:!?'])");

  private static final Pattern FOREIGN =
      Pattern.compile(
          String.join(
              "|",
              // A sign that prose has only beside numbers, before a word; or doubled brackets.
              SIGN + "[|!]?" + LETTER + "{2}",
              "(<<|\\[\\[|\\(\\(|\\|\\||^::|^!)" + LETTER,
              "^\\|\\w+\\|$|^\\^\\d+$|\\w_\\w",
              // A dotted name, a key, a media type, a setting, and a name with numbers among its
              // parts.
              "\\p{Ll}{2}\\." + "\\p{Ll}{2,}\\." + LETTER + "{2}",
              "^\\p{Ll}+(:\\w+)+$|^\\p{Ll}+/\\w+([-.+]\\w+){2}",
              "^\\p{Ll}[\\w.-]*=\\p{Ll}\\w*[.:/]\\w",
              "^" + LETTER + "+[-.]\\d+([-.]\\w+){2}"));

  private ForeignTokens() {}

  /** Returns those of a stretch of text. */
  public static List<Protection> in(String text, int start, int end) {
    List<Protection> tokens = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text).region(start, end); token.find(); ) {
      int last = withoutForeignBrackets(text, token.start(), token.end());
      if (FOREIGN.matcher(text).region(token.start(), last).find()) {
        tokens.add(new Protection(token.start(), last, SpanKind.IDENTIFIER));
      }
    }
    return tokens;
  }

  /** A bracket that the token has not opened is the sentence's. */
  private static int withoutForeignBrackets(String text, int start, int end) {
    int last = end;
    while (last > start && isUnopened(text.substring(start, last))) {
      last--;
    }
    return last;
  }

  private static boolean isUnopened(String token) {
    return (token.endsWith(")") && !token.contains("("))
        || (token.endsWith("]") && !token.contains("["));
  }
}
