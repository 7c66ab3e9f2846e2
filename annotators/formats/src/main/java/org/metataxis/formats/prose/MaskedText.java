package org.metataxis.formats.prose;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/**
 * A text, and a copy of the same length in which foreign syntax is covered by marks that mean
 * nothing to a parser. The copy is parsed, and its offsets hold for the text.
 */
public final class MaskedText {
  /** Covers what shows as a word. It is punctuation, like the ends of the syntax under it. */
  public static final char WORD = '⸺';

  /** Covers a tag or a statement. */
  public static final char SILENT = '⸻';

  private final String original;
  private final StringBuilder masked;
  private final BitSet covered = new BitSet();
  private final NavigableMap<Integer, Piece> syntax = new TreeMap<>();

  /** Starts with nothing covered. */
  public MaskedText(String original) {
    this.original = original;
    this.masked = new StringBuilder(original);
  }

  /** Returns the text itself. */
  public String original() {
    return original;
  }

  /** Returns the copy as it is now. */
  public String masked() {
    return masked.toString();
  }

  /** Covers a piece that stands at an offset, unless a part of it is covered already. */
  public void cover(int start, Piece piece) {
    int end = start + piece.data().length();
    if (covered.get(start, end).isEmpty()) {
      covered.set(start, end);
      syntax.put(start, piece);
      overwrite(start, end, piece.role() == PieceRole.LITERAL ? WORD : SILENT);
    }
  }

  /** Covers syntax that stays as it is, and counts as a word. */
  public void coverWord(int start, int end) {
    String written = original.substring(start, end);
    cover(start, Piece.tag(PieceRole.LITERAL, written, written.replaceAll("\\s+", " ")));
  }

  /** Changes what the parser sees of a stretch, which stays text. */
  public void overwrite(int start, int end, char filler) {
    for (int at = start; at < end; at++) {
      masked.setCharAt(at, filler);
    }
  }

  /** Tells whether a character is covered. */
  public boolean isCovered(int offset) {
    return covered.get(offset);
  }

  /** Returns the covered pieces that start in a stretch, by their offsets. */
  public SortedMap<Integer, Piece> syntaxIn(int from, int to) {
    return syntax.subMap(from, to);
  }

  /** Returns a stretch as a text of its own. */
  public MaskedText part(int from, int to) {
    MaskedText part = new MaskedText(original.substring(from, to));
    syntaxIn(from, to).forEach((start, piece) -> part.cover(start - from, piece));
    return part;
  }
}
