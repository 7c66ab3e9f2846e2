package org.metataxis.formats.office;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/**
 * Translates a paragraph of Open XML, whose runs lie side by side and do not nest. The look of most
 * of its text is taken as plain, each stretch of another look as a pair of tags, and new runs are
 * made from the translation.
 */
final class Runs {
  private static final Pattern BREAK = Pattern.compile("\\r?\\n|\\t");

  private final BinaryOperator<String> run;
  private final List<Piece> pieces = new ArrayList<>();

  /** What the tags of each pair mean, by the id of their pieces. */
  private final List<Look> looks = new ArrayList<>();

  /**
   * The look of the text between two tags.
   *
   * @param real whether the tags are written, or only stand for the look
   */
  private record Look(String format, boolean opens, boolean real) {}

  private final String plain;

  /**
   * Takes a paragraph's content.
   *
   * @param run spells a run, given its format and its text
   */
  Runs(List<RunContent> content, BinaryOperator<String> run) {
    this.run = run;
    this.plain = usualFormat(content);
    add(content, plain);
  }

  /** Returns the translation, unless the paragraph stays as it is. */
  Optional<String> translated(Rewriting rewriting) {
    return UnitBoundary.changed(pieces, rewriting).map(this::write);
  }

  /** Returns the content as it is. */
  String written() {
    return write(pieces);
  }

  private static String usualFormat(List<RunContent> content) {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    for (RunContent item : content) {
      if (item instanceof RunContent.Words words) {
        lengths.merge(words.format(), words.text().strip().length(), Integer::sum);
      }
    }
    return lengths.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private void add(List<RunContent> content, String usual) {
    for (int first = 0, end; first < content.size(); first = end) {
      RunContent item = content.get(first);
      end = first + 1;
      if (item instanceof RunContent.Words words && !words.format().equals(usual)) {
        end = endOfLook(content, first, words.format());
        enclose(words.format(), content.subList(first, end), "</r>", words.format(), false);
      } else if (item instanceof RunContent.Words words) {
        pieces.addAll(
            Piece.split(words.text(), BREAK, found -> Piece.text(found).as(PieceRole.BREAK)));
      } else if (item instanceof RunContent.Enclosed inner) {
        enclose(
            inner.opening(), inner.content(), inner.closing(), usualFormat(inner.content()), true);
      } else if (item instanceof RunContent.Atom atom) {
        pieces.add(atom.piece());
      }
    }
  }

  /** A look goes on over what shows nothing, such as a bookmark. */
  private static int endOfLook(List<RunContent> content, int first, String format) {
    int end = first;
    for (int next = first; next < content.size(); next++) {
      if (content.get(next) instanceof RunContent.Words words && words.format().equals(format)) {
        end = next + 1;
      } else if (!(content.get(next) instanceof RunContent.Atom atom)
          || atom.piece().role() != PieceRole.POINT
          || UnitBoundary.is(atom.piece())) {
        break;
      }
    }
    return end;
  }

  private void enclose(
      String opening, List<RunContent> content, String closing, String format, boolean real) {
    String key = "@" + looks.size();
    pieces.add(new Piece(PieceRole.OPEN, opening, key, looks.size()));
    looks.add(new Look(format, true, real));
    add(content, format);
    pieces.add(new Piece(PieceRole.CLOSE, closing, key, looks.size()));
    looks.add(new Look(format, false, real));
  }

  private String write(List<Piece> unit) {
    StringBuilder xml = new StringBuilder();
    Deque<String> formats = new ArrayDeque<>(List.of(plain));
    for (int first = 0, end; first < unit.size(); first = end) {
      Piece piece = unit.get(first);
      end = first + 1;
      if (piece.isText()) {
        while (end < unit.size() && unit.get(end).isText()) {
          end++;
        }
        // Text may land in tags that had none of their own.
        String format = formats.stream().filter(one -> !one.isEmpty()).findFirst().orElse("");
        xml.append(
            run.apply(format, Piece.join(unit.subList(first, end), UnaryOperator.identity())));
      } else if (piece.id() < 0) {
        xml.append(piece.data());
      } else {
        Look look = looks.get(piece.id());
        xml.append(look.real() ? piece.data() : "");
        if (look.opens()) {
          formats.push(look.format());
        } else {
          formats.pop();
        }
      }
    }
    return xml.toString();
  }
}
