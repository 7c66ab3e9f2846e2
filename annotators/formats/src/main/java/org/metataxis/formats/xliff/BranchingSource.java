package org.metataxis.formats.xliff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/**
 * A source with ICU's branches and inline elements, as Angular writes it. It is spelled as a
 * message in which an argument or a tag stands for each element, so that it gets branches like any
 * other.
 */
final class BranchingSource {
  private static final Pattern BRANCHES =
      Pattern.compile("\\{\\s*[\\w.]+\\s*,\\s*(?:plural|selectordinal|select)\\s*,");
  private static final Pattern REPEATABLE = Pattern.compile("</?(?:\\w+:)?(?:x|g|ph|pc)[\\s/>]");
  private static final Pattern STAND_IN =
      Pattern.compile("\\{inline\\d+}|</?inline\\d+>|<w?br inline=\"\\d+\"/>");
  private static final Pattern ID = Pattern.compile("\\sid\\s*=\\s*([\"'])(.*?)\\1");

  /**
   * Whether the ids are those of XLIFF 2, which tell apart even the elements that mean the same.
   */
  private final boolean uniqueIds;

  private final StringBuilder message = new StringBuilder();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<Piece>> elements = new HashMap<>();

  private BranchingSource(List<Piece> pieces, boolean uniqueIds) {
    this.uniqueIds = uniqueIds;
    Map<String, Integer> pairs = new HashMap<>();
    for (Piece piece : pieces) {
      String written =
          piece.isText()
              ? piece.data()
              : switch (piece.role()) {
                case OPEN ->
                    "<inline"
                        + pairs.compute(piece.detail(), (key, earlier) -> number(piece))
                        + ">";
                case CLOSE -> "</inline" + pairs.getOrDefault(piece.detail(), number(piece)) + ">";
                case BREAK -> "<br inline=\"" + number(piece) + "\"/>";
                case POINT -> "<wbr inline=\"" + number(piece) + "\"/>";
                default -> "{inline" + number(piece) + "}";
              };
      message.append(written);
      if (!piece.isText()) {
        elements.computeIfAbsent(written, unused -> new ArrayList<>()).add(piece);
      }
    }
  }

  /** Takes a source if it has branches, and only elements that may move and be repeated. */
  static Optional<BranchingSource> of(List<Piece> pieces, boolean uniqueIds) {
    String text =
        Piece.join(pieces.stream().filter(Piece::isText).toList(), UnaryOperator.identity());
    return BRANCHES.matcher(text).find()
            && !STAND_IN.matcher(text).find()
            && pieces.stream().allMatch(piece -> piece.isText() || isRepeatable(piece))
        ? Optional.of(new BranchingSource(pieces, uniqueIds))
        : Optional.empty();
  }

  private static boolean isRepeatable(Piece element) {
    return element.id() != Piece.ORDERED
        && element.role() != PieceRole.OPEN_VERBATIM
        && REPEATABLE.matcher(element.data()).lookingAt();
  }

  private int number(Piece element) {
    String meaning = uniqueIds ? ID.matcher(element.data()).replaceFirst("") : element.data();
    return numbers.computeIfAbsent(meaning, unused -> numbers.size());
  }

  String message() {
    return message.toString();
  }

  /**
   * Puts the elements back into a translation, which may have more branches, and so need copies.
   */
  List<Piece> pieces(String translation) {
    Map<String, Integer> uses = new HashMap<>();
    return Piece.split(
        translation,
        STAND_IN,
        standIn -> {
          List<Piece> alike = elements.get(standIn);
          if (alike == null) {
            return Piece.text(standIn);
          }
          int use = uses.merge(standIn, 1, Integer::sum);
          return use <= alike.size() ? alike.get(use - 1) : copy(alike.get(0), use);
        });
  }

  /** XLIFF 2 wants a new id, and either the original's or a reference to its data. */
  private Piece copy(Piece element, int use) {
    String origin = element.data().contains(" dataRef") ? "" : " copyOf=$1$2$1";
    return uniqueIds
        ? Piece.tag(
            element.role(),
            ID.matcher(element.data()).replaceFirst(" id=$1$2-" + use + "$1" + origin),
            element.detail())
        : element;
  }
}
