package org.metataxis.parser.tag;

import org.metataxis.core.text.Scripts;
import org.metataxis.parser.learn.Clues;

/** Characters as features see them. */
public final class Letters {
  private Letters() {}

  /**
   * Returns a text of the same length in lower case, with all digits made the same and with plain
   * quotation marks.
   */
  public static String fold(String text) {
    char[] folded = new char[text.length()];
    for (int i = 0; i < folded.length; i++) {
      char c = text.charAt(i);
      folded[i] =
          switch (c) {
            case '’', '‘' -> '\'';
            case '“', '”', '„' -> '"';
            default ->
                Character.isDigit(c) ? '0' : Scripts.isSpace(c) ? ' ' : Character.toLowerCase(c);
          };
    }
    return new String(folded);
  }

  /** Returns a character's category, which for a letter without case includes its script. */
  public static int kind(char c) {
    if (Scripts.isSpace(c)) {
      return Character.SPACE_SEPARATOR;
    }
    int type = Character.getType(c);
    if (type != Character.OTHER_LETTER) {
      return type;
    }
    // Unicode's scripts grow with each JDK, but these blocks stay where they are.
    return c >= 0x3400 && c < 0xa000 ? -1 : c >= 0x30a0 && c < 0x3100 ? -2 : type;
  }

  /**
   * Returns a hash of the sequence of a word's character categories, in which a run of one category
   * counts as at most two.
   */
  public static int shape(String word) {
    int shape = 1;
    int last = 0;
    int run = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      int kind = Character.isLetterOrDigit(c) ? kind(c) : c;
      run = kind == last ? run + 1 : 1;
      last = kind;
      shape = run <= 2 ? Clues.pair(shape, kind) : shape;
    }
    return shape;
  }
}
