package org.metataxis.language.unit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.markup.Mark;

/** A unit's pieces, with its tags paired and each role settled by the piece's neighbours. */
final class Pieces {
  /** The deepest nesting of inline tags. Deeper ones keep their order, but are not paired. */
  private static final int DEEPEST = 100;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\t\\r\\n\\x7f]]+");
  private static final Pattern MARGIN =
      Pattern.compile("\\A[\\s\\p{Z}]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]++\\z");

  private final List<Piece> pieces = new ArrayList<>();
  private final int[] partners;

  /** The pieces that show something. */
  private final BitSet showing = new BitSet();

  private final BitSet worded = new BitSet();

  Pieces(List<Piece> given) {
    for (Piece piece : merged(given)) {
      if (piece.role() != PieceRole.TEXT) {
        pieces.add(piece);
        continue;
      }
      for (Piece part :
          Piece.split(piece.data(), CONTROL, c -> Piece.text(c).as(PieceRole.POINT))) {
        pieces.addAll(
            part.role() == PieceRole.TEXT
                ? Piece.split(part.data(), MARGIN, Piece::text)
                : List.of(part));
      }
    }
    partners = new int[pieces.size()];
    pair();
    IntStream.range(0, pieces.size()).forEach(this::index);
    for (int i = 0; i < pieces.size(); i++) {
      if (get(i).role() == PieceRole.OBJECT || get(i).role() == PieceRole.VARIABLE) {
        pieces.set(i, settled(i));
        index(i);
      }
    }
  }

  private void index(int piece) {
    showing.set(piece, !get(piece).shown().isEmpty());
    worded.set(piece, showing.get(piece) && !isBlank(piece));
  }

  /** Joins neighbouring stretches of text, which an escape must see as one. */
  static List<Piece> merged(List<Piece> pieces) {
    List<Piece> merged = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece.role() == PieceRole.TEXT) {
        text.append(piece.data());
      } else {
        merged.add(Piece.text(text.toString()));
        merged.add(piece);
        text.setLength(0);
      }
    }
    merged.add(Piece.text(text.toString()));
    merged.removeIf(piece -> piece.role() == PieceRole.TEXT && piece.data().isEmpty());
    return merged;
  }

  int size() {
    return pieces.size();
  }

  Piece get(int index) {
    return pieces.get(index);
  }

  List<Piece> range(int from, int to) {
    return pieces.subList(from, to);
  }

  /** Returns the index of the tag that closes an opening one. */
  int partner(int index) {
    return partners[index];
  }

  /** Tells whether a piece is white space, or stands for some. */
  boolean isBlank(int index) {
    Piece piece = get(index);
    return piece.role().isBlank()
        || (piece.role() == PieceRole.TEXT && MARGIN.matcher(piece.data()).matches());
  }

  boolean isWorded(int index) {
    return worded.get(index);
  }

  /** Returns the nearest character that shows after a piece (1) or before it (-1), if any. */
  String neighbour(int index, int direction) {
    int nearest = direction > 0 ? showing.nextSetBit(index + 1) : showing.previousSetBit(index - 1);
    if (nearest < 0) {
      return "";
    }
    String shown = get(nearest).shown();
    return Character.toString(
        direction > 0 ? shown.codePointAt(0) : shown.codePointBefore(shown.length()));
  }

  private void pair() {
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      if (get(i).role().opens() && open.size() < DEEPEST) {
        open.add(i);
      } else if (get(i).role() == PieceRole.CLOSE) {
        int level = open.size() - 1;
        while (level >= 0 && !get(open.get(level)).detail().equals(get(i).detail())) {
          level--;
        }
        if (level < 0) {
          pieces.set(i, get(i).as(PieceRole.POINT));
        } else {
          partners[open.get(level)] = i;
          open.subList(level, open.size()).clear();
        }
      }
    }
    for (int i = 0; i < size(); i++) {
      if (get(i).role().opens() && partners[i] == 0) {
        pieces.set(i, get(i).as(PieceRole.POINT));
      }
    }
  }

  /** An object that touches a word or a sentence's end belongs to that, as a footnote does. */
  private Piece settled(int index) {
    Piece piece = get(index);
    String before = neighbour(index, -1);
    boolean afterLetter = isSpacedLetter(before);
    boolean beforeLetter = isSpacedLetter(neighbour(index, 1));
    boolean variable = piece.role() == PieceRole.VARIABLE;
    if (afterLetter && beforeLetter && variable) {
      return piece.as(PieceRole.WRAP);
    }
    boolean word =
        variable
            ? !before.matches("[.!?。！？]")
            : before.matches("[\\s\\p{Z}\\p{Ps}\\p{Pi}]") && worded.previousSetBit(index) >= 0;
    return word && !afterLetter && !beforeLetter
        ? new Piece(PieceRole.LITERAL, piece.data(), Mark.OBJECT, piece.id())
        : piece.as(PieceRole.POINT);
  }

  private static boolean isSpacedLetter(String character) {
    return character.codePoints().anyMatch(Scripts::joins);
  }
}
