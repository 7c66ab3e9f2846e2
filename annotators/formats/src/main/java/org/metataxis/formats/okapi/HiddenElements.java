package org.metataxis.formats.okapi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/**
 * Translates hidden inline elements apart from the sentence around them. They hold alternatives, of
 * which a script shows one, or a tooltip. Read in line, they would run into each other's words.
 */
final class HiddenElements {
  private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final Pattern HIDDEN = Pattern.compile("(?i)\\shidden[\\s=/>]");
  private static final Pattern NOT_DISPLAYED = Pattern.compile("(?i)display\\s*:\\s*none");

  private HiddenElements() {}

  /** Returns the translation of a unit, in which each run of them counts as one word. */
  static List<Piece> translate(List<Piece> unit, UnaryOperator<List<Piece>> translator) {
    List<Piece> sentence = new ArrayList<>();
    Map<Integer, List<Piece>> runs = new HashMap<>();
    int next = 0;
    while (next < unit.size()) {
      int first = next;
      List<Piece> run = new ArrayList<>();
      for (int last = endOfHidden(unit, next); last > next; last = endOfHidden(unit, next)) {
        run.add(unit.get(next));
        run.addAll(translate(unit.subList(next + 1, last), translator));
        run.add(unit.get(last));
        next = last + 1;
      }
      if (run.isEmpty()) {
        sentence.add(unit.get(next++));
      } else {
        String source = Piece.join(unit.subList(first, next), UnaryOperator.identity());
        runs.put(unit.get(first).id(), run);
        sentence.add(new Piece(PieceRole.VARIABLE, source, "", unit.get(first).id()));
      }
    }
    return translator.apply(sentence).stream()
        .flatMap(piece -> runs.getOrDefault(piece.id(), List.of(piece)).stream())
        .toList();
  }

  /** Returns the index of the tag that closes a hidden element, or -1 if none opens here. */
  private static int endOfHidden(List<Piece> unit, int first) {
    if (first == unit.size() || !isHidden(unit.get(first))) {
      return -1;
    }
    int depth = 0;
    for (int i = first; i < unit.size(); i++) {
      Piece piece = unit.get(i);
      if (piece.role() != PieceRole.LITERAL && piece.detail().equals(unit.get(first).detail())) {
        depth += piece.role() == PieceRole.CLOSE ? -1 : 1;
      }
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isHidden(Piece tag) {
    return tag.role() == PieceRole.OPEN
        && (HIDDEN.matcher(VALUE.matcher(tag.data()).replaceAll("")).find()
            || NOT_DISPLAYED.matcher(tag.data()).find());
  }
}
