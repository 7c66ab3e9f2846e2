package org.metataxis.core.text;

import org.metataxis.base.Internal;

/** What the script of a character says about spacing. */
@Internal
public final class Scripts {
  private static final int FIRST_UNSPACED = 0xe00;

  private Scripts() {}

  /** Tells a letter of a script that is written without spaces, or that script's punctuation. */
  public static boolean isUnspaced(int c) {
    if (c < FIRST_UNSPACED) {
      return false;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR, TIBETAN -> true;
      default -> (c >= 0x3001 && c <= 0x30ff) || "，！？：；（）".indexOf(c) >= 0;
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
