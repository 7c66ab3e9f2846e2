package org.metataxis.language.reading.words;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Scripts;

/**
 * Makes one word of the spellings that a reader takes for the same. Safe to share among threads.
 *
 * @param locale decides what a letter's other case is
 * @param variants gives a Chinese character as the training text writes it
 * @param isKnown tells a lower-case word of the training text
 */
public record Spelling(Locale locale, IntUnaryOperator variants, Predicate<String> isKnown) {
  private static final Pattern HYPHENATION =
      Pattern.compile(
          "[-‐\\u00ad]\\h*+\\R\\h*+(?!(?:and|or|to|und|oder|bzw|en|of)\\b)(\\p{Ll}{1,40})");
  private static final Pattern WHITE_SPACE = Pattern.compile("[\\h\\v]++");
  private static final int LONGEST_WORD = 40;

  /** Returns the spelling of a language before any of its text is known. */
  public static Spelling of(String language) {
    return new Spelling(
        Locale.forLanguageTag(LanguageCode.primary(language)), c -> c, word -> false);
  }

  /**
   * A text in its plain spelling, on one line.
   *
   * @param starts where each of its characters starts in the original
   * @param ends where each ends
   */
  public record Plain(String text, int[] starts, int[] ends) {
    /** Returns the original characters of a stretch that is not empty. */
    public Span original(int start, int end) {
      return new Span(starts[start], ends[end - 1]);
    }
  }

  /**
   * Returns a text without ligatures, wide letters, invisible marks and line breaks. Case stays.
   */
  public Plain plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    IntArrayList starts = new IntArrayList(text.length());
    IntArrayList ends = new IntArrayList(text.length());
    boolean wrapped = text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    boolean quoted = false;
    for (int at = 0, next; at < text.length(); at = next) {
      int c = text.codePointAt(at);
      next = at + Character.charCount(c);
      int resumed = wrapped ? afterHyphenation(text, at) : at;
      if (resumed > at) {
        plain.append(c != 0xad && isCompound(text, at, resumed) ? "-" : "");
        next = resumed;
      } else if (wrapped && Scripts.isSpace(c)) {
        Matcher run = WHITE_SPACE.matcher(text).region(at, text.length());
        next = run.lookingAt() ? run.end() : next;
        plain.append(isMereWrap(text, at, next) ? "" : " ");
      } else if (c == '’' || c == 'ʼ') {
        boolean closes = quoted && !(next < text.length() && Scripts.joins(text.charAt(next)));
        plain.append(closes ? (char) c : '\'');
        quoted &= !closes;
      } else if (composes(c, plain)) {
        ends.set(ends.size() - 1, next);
      } else {
        quoted |= c == '‘' || c == '‚';
        appendPlain(c, plain);
      }
      while (starts.size() < plain.length()) {
        starts.add(at);
        ends.add(next);
      }
    }
    return new Plain(plain.toString(), starts.elements(), ends.elements());
  }

  /** Merges an accent into the letter before it, if one character stands for both. */
  private static boolean composes(int c, StringBuilder plain) {
    if (c < 0x300 || Character.getType(c) != Character.NON_SPACING_MARK || plain.isEmpty()) {
      return false;
    }
    int last = plain.length() - 1;
    String both =
        Normalizer.normalize(plain.substring(last) + Character.toString(c), Normalizer.Form.NFC);
    if (both.length() == 1) {
      plain.setCharAt(last, both.charAt(0));
    }
    return both.length() == 1;
  }

  private void appendPlain(int c, StringBuilder plain) {
    if (c < 0xa0) {
      plain.append((char) c);
    } else if (c == '‐' || c == '‑') {
      plain.append('-');
    } else if (c >= 0xfb00
        && c <= 0xffdc
        && Character.isLetterOrDigit(c)
        && c != 0xff9e
        && c != 0xff9f) {
      plain.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC));
    } else if (!isInvisible(c)) {
      plain.appendCodePoint(variants.applyAsInt(c));
    }
  }

  /** Joiners are not among these: in Persian and in Indic scripts they tell words apart. */
  private static boolean isInvisible(int c) {
    return c == 0xad
        || c == 0x61c
        || c == 0x200e
        || c == 0x200f
        || (c >= 0x202a && c <= 0x202e)
        || c == 0x2060
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xfeff;
  }

  /** Returns where a word goes on that is hyphenated here at a line's end, or else {@code at}. */
  private static int afterHyphenation(String text, int at) {
    if (at == 0
        || "-‐\u00ad".indexOf(text.charAt(at)) < 0
        || !Character.isLetter(text.charAt(at - 1))) {
      return at;
    }
    Matcher hyphenation = HYPHENATION.matcher(text).region(at, text.length());
    return hyphenation.lookingAt() ? hyphenation.start(1) : at;
  }

  /** The hyphen of "well-known" is the word's own, if the halves are words and the whole is not. */
  private boolean isCompound(String text, int hyphen, int resumed) {
    int start = hyphen;
    while (start > 0
        && hyphen - start < LONGEST_WORD
        && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    int end = resumed;
    while (end < text.length()
        && end - resumed < LONGEST_WORD
        && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String first = text.substring(start, hyphen).toLowerCase(locale);
    String second = text.substring(resumed, end).toLowerCase(locale);
    return !isKnown.test(first + second)
        && (isKnown.test(first + "-" + second) || (isKnown.test(first) && isKnown.test(second)));
  }

  /** A line break within a script without spaces parts no words. */
  private static boolean isMereWrap(String text, int start, int end) {
    return start > 0
        && end < text.length()
        && text.substring(start, end).contains("\n")
        && Scripts.isUnspaced(text.codePointBefore(start))
        && Scripts.isUnspaced(text.codePointAt(end));
  }

  /** Returns the form under which a model knows a word. */
  public String key(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) >= 0xa0) {
        // Alone, this may be a closing quotation mark.
        String plain = word.equals("’") ? word : plain(word).text();
        return Normalizer.normalize(plain.isEmpty() ? word : plain, Normalizer.Form.NFC)
            .toLowerCase(locale)
            .replace("i\u0307", "i");
      }
    }
    return word.toLowerCase(locale);
  }

  /** Returns a word with its first letter in upper case. */
  public String capitalized(String word) {
    if (word.isEmpty()) {
      return word;
    }
    int first = word.codePointAt(0);
    String upper = Character.toString(first).toUpperCase(locale);
    return (first == 'i' ? upper : Character.toString(Character.toTitleCase(first)))
        + word.substring(Character.charCount(first));
  }
}
