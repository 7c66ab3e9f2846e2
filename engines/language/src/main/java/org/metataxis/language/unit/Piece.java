package org.metataxis.language.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.language.spans.SpanKind;

/**
 * A stretch of text or a tag, as a filter sees a unit.
 *
 * @param data the text, or the tag as the file has it
 * @param detail the key that pairs two tags, an argument's kind, or the text that a {@link
 *     PieceRole#LITERAL} shows
 * @param id a filter's own number for a tag, {@link #MARKUP}, or {@link #TEXT}
 */
public record Piece(PieceRole role, String data, String detail, int id) {
  /** The id of a piece that is written as it is. */
  public static final int MARKUP = -1;

  /** The id of a piece that is written as text, with the format's escapes. */
  public static final int TEXT = -2;

  /** The id of a piece that is written as it is, and whose unit's tags must keep their order. */
  public static final int ORDERED = -3;

  private static final Pattern LAYOUT = Pattern.compile("[ \\t\\r\\n]{2,}|[\\t\\r\\n]");

  /** Returns text. */
  public static Piece text(String text) {
    return new Piece(PieceRole.TEXT, text, "", TEXT);
  }

  /** Returns a tag. */
  public static Piece tag(PieceRole role, String data, String detail) {
    return new Piece(role, data, detail, MARKUP);
  }

  /** Returns text that is protected as a span of some kind. */
  public static Piece argument(String text, SpanKind kind, boolean pinned) {
    return new Piece(
        pinned ? PieceRole.PINNED_ARGUMENT : PieceRole.ARGUMENT, text, kind.label(), TEXT);
  }

  /** Returns text in which white space other than one plain space is only the file's layout. */
  public static List<Piece> flowing(String text) {
    return split(text, LAYOUT, layout -> text(layout).as(PieceRole.LAYOUT));
  }

  /** Cuts text at a pattern, each match of which becomes a piece of its own. */
  public static List<Piece> split(String text, Pattern pattern, Function<String, Piece> match) {
    List<Piece> pieces = new ArrayList<>();
    int reached = 0;
    for (Matcher found = pattern.matcher(text); found.find(); reached = found.end()) {
      pieces.add(text(text.substring(reached, found.start())));
      pieces.add(match.apply(found.group()));
    }
    pieces.add(text(text.substring(reached)));
    pieces.removeIf(piece -> piece.role == PieceRole.TEXT && piece.data.isEmpty());
    return pieces;
  }

  /** Spells pieces, with an escape for their text. */
  public static String join(List<Piece> pieces, UnaryOperator<String> escape) {
    return pieces.stream()
        .map(piece -> piece.isText() ? escape.apply(piece.data) : piece.data)
        .collect(Collectors.joining());
  }

  /** Tells whether it is written as text. */
  public boolean isText() {
    return id == TEXT;
  }

  /** Returns the same piece in another role. */
  public Piece as(PieceRole other) {
    return new Piece(other, data, detail, id);
  }

  /** Returns what a reader sees of it. */
  String shown() {
    return role == PieceRole.TEXT || role.isArgument()
        ? data
        : role == PieceRole.LITERAL ? detail : role.isBlank() ? " " : "";
  }
}
