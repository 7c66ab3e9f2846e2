package org.metataxis.formats.office;

import java.util.List;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** What a paragraph of Open XML holds. */
sealed interface RunContent {
  /**
   * Text of one look.
   *
   * @param format what stands before the text in its run: the start tag and the properties
   */
  record Words(String format, String text) implements RunContent {}

  /** Something that is written as it is, in a run of its own if it needs one. */
  record Atom(Piece piece) implements RunContent {
    Atom(PieceRole role, String xml) {
      this(Piece.tag(role, xml, ""));
    }

    /** Returns text that is not to be translated. */
    static Atom kept(String xml, String shown) {
      return new Atom(Piece.tag(shown.isBlank() ? PieceRole.POINT : PieceRole.LITERAL, xml, shown));
    }
  }

  /** Content within a link, a field, an insertion or the like. */
  record Enclosed(String opening, List<RunContent> content, String closing) implements RunContent {}

  /** Returns what a reader sees of some content. */
  static String shown(List<RunContent> content) {
    StringBuilder shown = new StringBuilder();
    for (RunContent item : content) {
      if (item instanceof Words words) {
        shown.append(words.text());
      } else if (item instanceof Enclosed enclosed) {
        shown.append(shown(enclosed.content()));
      } else if (item instanceof Atom atom && atom.piece().role() == PieceRole.LITERAL) {
        shown.append(atom.piece().detail());
      }
    }
    return shown.toString();
  }
}
