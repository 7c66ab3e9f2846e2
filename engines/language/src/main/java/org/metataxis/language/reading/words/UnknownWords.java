package org.metataxis.language.reading.words;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Scripts;

/**
 * Finds the words that a model does not know and that a tokenizer may cut. They are copied whole,
 * since rules would part their pieces, or drop some. Safe to share among threads.
 */
public final class UnknownWords {
  private static final String LETTERS = "\\p{L}[\\p{L}\\p{M}]{0,60}+";

  /** Letters, with the hyphens and apostrophes between them. */
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\p{M}\\d])" + LETTERS + "(?:[-‐‑'’·・]" + LETTERS + "){0,9}+");

  private static final Pattern HYPHEN = Pattern.compile("[-‐‑]");
  private static final Pattern CLITIC = Pattern.compile("(?i)(?:n['’]t|['’](?:s|re|ve|ll|d|m))\\z");

  /** As in O'Connor. */
  private static final Pattern NAME = Pattern.compile("\\p{Lu}\\p{M}*+['’](\\p{Lu}.*)");

  private final Spelling spelling;

  /** Tells a letter without case that the source language is written in. */
  private final IntPredicate isOwnCaseless;

  /** Takes the spelling of a model's source language. */
  public UnknownWords(Spelling spelling) {
    this.spelling = spelling;
    String language = spelling.locale().getLanguage();
    int[] own = LanguageCode.isCode(language) ? UScript.getCode(spelling.locale()) : null;
    this.isOwnCaseless =
        c ->
            Character.getType(c) == Character.OTHER_LETTER
                && (own == null
                    || Arrays.stream(own).anyMatch(script -> UScript.hasScript(c, script)));
  }

  /** Returns those of a sentence. */
  public List<Span> in(String sentence) {
    List<Span> unknown = new ArrayList<>();
    Matcher found = WORD.matcher(withoutOwnCaseless(sentence));
    while (found.find()) {
      if (found.group().chars().allMatch(c -> c < 0x80 && Character.isLetter(c))) {
        continue;
      }
      int start =
          found.start() + WordSplitter.elisionIn(found.group(), spelling.locale().getLanguage());
      String word = CLITIC.matcher(sentence.substring(start, found.end())).replaceFirst("");
      Span place = new Span(start, start + word.length());
      if (isUnknown(word)) {
        unknown.add(place);
      }
    }
    return unknown;
  }

  /** Without capitals to tell a name by, the language's own words are left to its tokenizer. */
  private String withoutOwnCaseless(String sentence) {
    StringBuilder rest = new StringBuilder();
    for (int c : sentence.codePoints().toArray()) {
      if (isOwnCaseless.test(c)) {
        rest.append(" ".repeat(Character.charCount(c)));
      } else {
        rest.appendCodePoint(c);
      }
    }
    return rest.toString();
  }

  private boolean isUnknown(String word) {
    if (word.codePoints().anyMatch(Scripts::isOfUnspacedScript)) {
      return true;
    }
    if (HYPHEN.matcher(word).find()) {
      return !HYPHEN.splitAsStream(word).allMatch(this::isKnown);
    }
    Matcher name = NAME.matcher(word);
    return name.matches() && !isKnown(name.group(1));
  }

  private boolean isKnown(String word) {
    return spelling.isKnown().test(spelling.key(word));
  }
}
