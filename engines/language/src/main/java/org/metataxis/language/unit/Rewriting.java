package org.metataxis.language.unit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a filter asks as it goes through a file. It goes through twice: to read, and to write. */
public interface Rewriting {
  /** The language while a file is only read. */
  String NO_LANGUAGE = "und";

  /** Returns the code of the language that the file is to be marked with. */
  String language();

  /**
   * Returns the translation of the next unit, or nothing if it has no words.
   *
   * @param pinsCodes whether its printf codes must keep their order
   */
  Optional<List<Piece>> translate(List<Piece> unit, boolean pinsCodes);

  /** Returns a note on the units that were translated since the last call, if there were any. */
  Optional<String> note();

  /** Returns the translation of the next unit, unless that is the same as the unit. */
  default Optional<List<Piece>> changed(List<Piece> unit) {
    UnaryOperator<String> same = UnaryOperator.identity();
    return translate(unit, false)
        .filter(other -> !Piece.join(other, same).equals(Piece.join(unit, same)));
  }

  /** Translates a unit that has no tags. */
  default String translate(String text, boolean pinsCodes) {
    return translate(List.of(Piece.text(text)), pinsCodes)
        .map(pieces -> Piece.join(pieces, UnaryOperator.identity()))
        .orElse(text);
  }
}
