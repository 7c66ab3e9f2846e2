package org.metataxis.core.text;

import org.metataxis.base.Internal;

/**
 * What the script of a character says about spacing. Only the Chinese tokenization of BLEU has
 * ranges of its own, in {@code Tokenization}, since it must be sacreBLEU's.
 */
@Internal
public final class Scripts {
  private static final int FIRST_UNSPACED = 0xe00;

  private Scripts() {}

  /** Tells a character of a script that is written without spaces between its words. */
  public static boolean isOfUnspacedScript(int c) {
    return c >= FIRST_UNSPACED
        && switch (Character.UnicodeScript.of(c)) {
          case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR, TIBETAN -> true;
          default -> false;
        };
  }

  /** Tells a letter of a script that is written without spaces, or that script's punctuation. */
  public static boolean isUnspaced(int c) {
    return c >= FIRST_UNSPACED
        && (isOfUnspacedScript(c) || (c >= 0x3001 && c <= 0x30ff) || "，！？：；（）".indexOf(c) >= 0);
  }

  /**
   * Tells a character that the rule-based detokenizer joins to another of its kind. Its marks
   * differ from those of {@link #isUnspaced}, and stored models and parsers depend on that.
   */
  public static boolean isJoinedByDetokenizer(int c) {
    return isOfUnspacedScript(c) || (c >= FIRST_UNSPACED && "ー“”‘’…—".indexOf(c) >= 0);
  }

  /**
   * Tells a character of Chinese or Japanese, between two of which a line break stands for no
   * space. Thai and its neighbours are left out on purpose: they put spaces between phrases, and
   * break their lines there.
   */
  public static boolean isWrappedWithoutSpace(int c) {
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA -> true;
      default -> (c >= 0x3001 && c <= 0x303f) || (c >= 0xff01 && c <= 0xff60);
    };
  }

  /** Tells a letter or digit that would form one word with a neighbour of its kind. */
  public static boolean joins(int c) {
    return Character.isLetterOrDigit(c) && !isUnspaced(c);
  }

  /** Tells white space of any kind, no-break spaces included. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
