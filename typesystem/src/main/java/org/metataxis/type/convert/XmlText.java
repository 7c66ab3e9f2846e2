package org.metataxis.type.convert;

/** Keeps what is written to a CAS within XML 1.0, so that it can be saved as XMI. */
final class XmlText {
  private static final char REPLACEMENT = 0xFFFD;

  private XmlText() {}

  /**
   * Replaces each forbidden character by one other, so that offsets hold: white space by a space,
   * the rest by U+FFFD.
   */
  static String legal(String text) {
    char[] mended = null;
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (!isLegal(point)) {
        if (mended == null) {
          mended = text.toCharArray();
        }
        mended[i] = Character.isWhitespace(point) ? ' ' : REPLACEMENT;
      }
      i += Character.charCount(point);
    }
    return mended == null ? text : new String(mended);
  }

  /** The production Char of XML 1.0, section 2.2. */
  private static boolean isLegal(int point) {
    if (point < ' ') {
      return point == '\t' || point == '\n' || point == '\r';
    }
    return point < 0xD800 || (point >= 0xE000 && point <= 0xFFFD) || point >= 0x10000;
  }
}
