package org.metataxis.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** A tag that no word may cross, such as the {@code else} of a template. It ends a unit. */
public final class UnitBoundary {
  private static final String KEY = "boundary";

  private UnitBoundary() {}

  /** Returns one. */
  public static Piece of(String tag) {
    return Piece.tag(PieceRole.POINT, tag, KEY);
  }

  /** Tells one. */
  public static boolean is(Piece piece) {
    return piece.role() == PieceRole.POINT && piece.detail().equals(KEY);
  }

  /** Translates what lies between boundaries, and returns nothing if nothing changes. */
  public static Optional<List<Piece>> changed(List<Piece> pieces, Rewriting rewriting) {
    List<Piece> written = new ArrayList<>();
    boolean changed = false;
    int start = 0;
    for (int end = 0; end <= pieces.size(); end++) {
      if (end == pieces.size() || is(pieces.get(end))) {
        List<Piece> unit = pieces.subList(start, end);
        Optional<List<Piece>> other =
            unit.isEmpty()
                ? Optional.empty()
                : rewriting.changed(unit).filter(UnitBoundary::hasWord);
        changed |= other.isPresent();
        written.addAll(other.orElse(unit));
        written.addAll(pieces.subList(end, Math.min(end + 1, pieces.size())));
        start = end + 1;
      }
    }
    return changed ? Optional.of(written) : Optional.empty();
  }

  /** A model may drop the only word of a unit, which is then better left as it was. */
  private static boolean hasWord(List<Piece> translation) {
    return translation.stream()
        .anyMatch(
            piece ->
                (piece.isText()
                        ? piece.data()
                        : piece.role() == PieceRole.LITERAL ? piece.detail() : "")
                    .codePoints()
                    .anyMatch(Character::isLetterOrDigit));
  }
}
