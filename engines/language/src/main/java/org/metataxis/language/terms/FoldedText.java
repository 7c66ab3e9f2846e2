package org.metataxis.language.terms;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.metataxis.core.result.Span;

/**
 * A text in the form that terms are compared in. Letters are decomposed, full-width forms,
 * apostrophes and hyphens are plain, and white space is left only where it alone parts two words.
 * So a text reads the same however it was tokenized. Case stays.
 */
final class FoldedText {
  private static final Normalizer2 DECOMPOSITION = Normalizer2.getNFKDInstance();
  private static final int FIRST_UNSPACED = 0xe00;

  private final StringBuilder chars = new StringBuilder();
  private final IntArrayList starts = new IntArrayList();
  private final BitSet joined = new BitSet();
  private final String text;

  FoldedText(String text) {
    this.text = text;
    boolean inWord = false;
    boolean gap = false;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      if (isSpace(c)) {
        gap = true;
      } else if (Character.getType(c) != Character.FORMAT) {
        boolean word = Character.isLetterOrDigit(c) && !isUnspaced(c);
        boolean mark = isMark(c);
        if (gap && inWord && word) {
          append(" ", at, false);
        }
        append(plain(c), at, mark || (inWord && word && !gap));
        inWord = mark ? inWord : word;
        gap = false;
      }
    }
  }

  private void append(String piece, int start, boolean continuesWord) {
    joined.set(chars.length() + (continuesWord ? 0 : 1), chars.length() + piece.length());
    chars.append(piece);
    while (starts.size() < chars.length()) {
      starts.add(start);
    }
  }

  private static String plain(int c) {
    if ("’‘ʼ".indexOf(c) >= 0) {
      return "'";
    }
    if ("‐‑–".indexOf(c) >= 0) {
      return "-";
    }
    // Symbols stay, or a trademark sign would lengthen its word.
    boolean decomposes = Character.isLetter(c) || (c >= '！' && c <= '～');
    String decomposed = decomposes ? DECOMPOSITION.getDecomposition(c) : null;
    return decomposed == null ? Character.toString(c) : decomposed;
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** Tells a letter of a script that is written without spaces, by its line breaking (UAX 14). */
  static boolean isUnspaced(int c) {
    if (c < FIRST_UNSPACED || !Character.isLetter(c) || (c >= 'Ａ' && c <= 'ｚ')) {
      return false;
    }
    return switch (UCharacter.getIntPropertyValue(c, UProperty.LINE_BREAK)) {
      case UCharacter.LineBreak.IDEOGRAPHIC,
          UCharacter.LineBreak.COMPLEX_CONTEXT,
          UCharacter.LineBreak.CONDITIONAL_JAPANESE_STARTER,
          UCharacter.LineBreak.NONSTARTER ->
          true;
      default -> false;
    };
  }

  /** Returns the folded characters. */
  String cased() {
    return chars.toString();
  }

  /** Returns the folded characters in lower case, one for one. */
  String key() {
    char[] key = new char[chars.length()];
    for (int i = 0; i < key.length; i++) {
      key[i] = Character.toLowerCase(Character.toUpperCase(chars.charAt(i)));
    }
    return new String(key);
  }

  /** Tells whether a term may begin or end before a folded character. */
  boolean isBoundary(int position) {
    return !joined.get(position);
  }

  /** Lets no term begin or end inside a stretch of the original text. */
  void join(Span stretch) {
    for (int position = 0; position < starts.size(); position++) {
      if (start(position) > stretch.start() && start(position) < stretch.end()) {
        joined.set(position);
      }
    }
  }

  /** Returns where a folded character starts in the original text. */
  int start(int position) {
    return starts.getInt(position);
  }

  /** Returns where a folded character ends in the original text. */
  int end(int position) {
    return text.offsetByCodePoints(start(position), 1);
  }
}
