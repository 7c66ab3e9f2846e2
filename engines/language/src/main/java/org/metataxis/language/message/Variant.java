package org.metataxis.language.message;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.language.message.MessageSyntax.Percent;
import org.metataxis.language.spans.PrintfCodes;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** A message without branches, or one way through them, on its way to a unit and back. */
final class Variant {
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final Pattern DATE_FIELD = Pattern.compile("Do|([GyYMLdDEeHhKkmsSaAzZt])\\1{0,4}");
  private static final Pattern DATE_LITERAL = Pattern.compile("\\[[\\p{L} ]+]|'[\\p{L} ]+'");
  private static final Pattern REGULAR_EXPRESSION = Pattern.compile("\\^.*\\$");

  /** What languages set in their own ways. Any other sign, such as a minus, has a meaning. */
  private static final Pattern PUNCTUATION =
      Pattern.compile("(?:\\s[-–—]\\s(?=\\s)|[\\s.,:;!?…%'\"()\\[\\]\\p{Pi}\\p{Pf}])*+");

  private static final Pattern FULL_WORD = Pattern.compile("\\p{L}{4}");

  /** How a message starts that a program appends to another. */
  private static final Pattern CONTINUATION = Pattern.compile("[,;] ");

  private final List<Part> parts;
  private final MessageSyntax syntax;
  private final Positions positions;

  /**
   * The pipeline numbers plain printf codes that change their order. If it cannot see them all for
   * what they are, they are given to it with their numbers.
   */
  private final boolean showsNumbers;

  /** A part of a translation, with the index of the source's part that it repeats, or -1. */
  private record Placed(Part part, int origin) {}

  Variant(List<Part> parts, MessageSyntax syntax) {
    this.parts = parts;
    this.syntax = syntax;
    positions = new Positions(parts, syntax);
    int[] ordered = IntStream.range(0, parts.size()).filter(positions::takesValues).toArray();
    showsNumbers =
        positions.isNumberable()
            && ordered.length > 1
            && !IntStream.of(ordered).mapToObj(parts::get).allMatch(Variant::isPlainPrintf);
  }

  private static boolean isPlainPrintf(Part part) {
    return part instanceof Part.Argument code
        && code.kind() == SpanKind.PRINTF
        && PrintfCodes.isCode(code.shown());
  }

  /**
   * Returns its translation, unless that is empty, has kept nothing but arguments, lacks one, or
   * leaves a pair of tags empty.
   */
  Optional<List<Part>> translate(Rewriting rewriting) {
    String text = Parts.text(parts);
    Optional<List<Piece>> translation =
        isLanguage(text) ? rewriting.translate(pieces()) : Optional.empty();
    if (translation.isEmpty()) {
      return Optional.of(parts);
    }
    List<Placed> placed = place(translation.get());
    Set<Integer> found = placed.stream().map(Placed::origin).collect(Collectors.toSet());
    boolean whole =
        IntStream.range(0, parts.size())
            .allMatch(i -> found.contains(i) || Parts.code(parts.get(i)).isEmpty());
    return inOrder(placed)
        .filter(
            written ->
                whole
                    && !Parts.plain(written).isBlank()
                    && !(Parts.text(written).isBlank() && FULL_WORD.matcher(text).find())
                    && emptyPairs(written) <= emptyPairs(parts))
        .map(this::continuing);
  }

  private boolean isLanguage(String text) {
    return text.codePoints().anyMatch(Character::isLetter)
        ? !isDatePattern(text) && !REGULAR_EXPRESSION.matcher(text).matches()
        : syntax.percent() != Percent.DATE
            && !text.isBlank()
            && PUNCTUATION.matcher(text).matches();
  }

  /** Without its comma and space, a continuation would run into the word before it. */
  private List<Part> continuing(List<Part> translation) {
    Matcher start = CONTINUATION.matcher(Parts.plain(parts));
    return start.lookingAt() && !Parts.plain(translation).matches("(?s)[\\s\\p{P}&&[^%{]].*")
        ? Parts.joined(List.of(List.of(new Part.Text(start.group())), translation))
        : translation;
  }

  /** Tells a pattern such as {@code MMM d, yyyy}, whose letters are codes. */
  private static boolean isDatePattern(String text) {
    List<String> fields =
        NO_LETTERS
            .splitAsStream(DATE_LITERAL.matcher(text).replaceAll(" "))
            .filter(one -> !one.isEmpty())
            .toList();
    int shortest = fields.size() > 1 ? 2 : 4;
    return fields.stream().anyMatch(field -> field.length() >= shortest)
        && fields.stream().allMatch(DATE_FIELD.asMatchPredicate());
  }

  /** Returns it as a unit. A tag's id is its index. */
  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part instanceof Part.Text text) {
        pieces.add(Piece.text(text.text()));
      } else if (part instanceof Part.Tag tag) {
        pieces.add(new Piece(tag.piece().role(), tag.piece().data(), tag.piece().detail(), i));
      } else if (part instanceof Part.Escape escape) {
        pieces.add(Piece.argument(escape.written(), escape.kind(), false));
      } else if (part instanceof Part.Argument argument) {
        boolean pinned =
            argument.kind() == SpanKind.TAG
                || (positions.takesValues(i) && !positions.isNumberable());
        pieces.add(
            argument.kind() == SpanKind.NUMBER
                ? Piece.text(argument.shown())
                : Piece.argument(shown(argument, i), argument.kind(), pinned));
      }
    }
    return pieces;
  }

  private String shown(Part.Argument argument, int index) {
    return showsNumbers ? positions.numbered(argument.shown(), index) : argument.shown();
  }

  /** Finds the source's arguments in a translation. Whatever else it has is text. */
  private List<Placed> place(List<Piece> translation) {
    Map<String, Deque<Integer>> waiting = spellings();
    Pattern any =
        Pattern.compile(
            waiting.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(
                    one ->
                        one.matches("\\d+")
                            ? "(?<![\\d.,])" + one + "(?![.,]?\\d)"
                            : Pattern.quote(one))
                .collect(Collectors.joining("|", "(?!)|", ""))
                .replaceFirst("\\|$", ""));
    List<Placed> placed = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Piece piece : translation) {
      if (!piece.isText()) {
        placed.add(new Placed(parts.get(piece.id()), piece.id()));
        continue;
      }
      for (Piece bit :
          Piece.split(piece.data(), any, one -> Piece.text(one).as(PieceRole.ARGUMENT))) {
        Deque<Integer> alike = bit.role() == PieceRole.ARGUMENT ? waiting.get(bit.data()) : null;
        while (alike != null && !alike.isEmpty() && taken.get(alike.element())) {
          alike.remove();
        }
        if (alike == null || alike.isEmpty()) {
          placed.add(new Placed(new Part.Text(bit.data()), -1));
        } else {
          taken.set(alike.element());
          placed.add(new Placed(parts.get(alike.element()), alike.element()));
        }
      }
    }
    return placed;
  }

  /** Returns the parts that each spelling may stand for in a translation. */
  private Map<String, Deque<Integer>> spellings() {
    Map<String, Deque<Integer>> spellings = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      List<String> own = List.of();
      if (parts.get(i) instanceof Part.Argument argument) {
        own = List.of(shown(argument, i), positions.numbered(argument.shown(), i));
      } else if (parts.get(i) instanceof Part.Escape escape) {
        own = List.of(escape.written());
      }
      for (String spelling : own) {
        spellings.computeIfAbsent(spelling, key -> new ArrayDeque<>()).add(i);
      }
    }
    return spellings;
  }

  /** Returns the parts, numbered if their order needs it; nothing if the syntax has no numbers. */
  private Optional<List<Part>> inOrder(List<Placed> placed) {
    Predicate<Placed> takesValues = one -> one.origin >= 0 && positions.takesValues(one.origin);
    int[] order = placed.stream().filter(takesValues).mapToInt(Placed::origin).toArray();
    boolean moved = IntStream.range(1, order.length).anyMatch(i -> order[i] < order[i - 1]);
    if (moved && !positions.isNumberable()) {
      return Optional.empty();
    }
    List<Part> written =
        placed.stream()
            .map(one -> moved && takesValues.test(one) ? numbered(one) : one.part)
            .toList();
    return Optional.of(Parts.joined(List.of(written)));
  }

  private Part numbered(Placed placed) {
    String code = positions.numberedForWriting(Parts.code(placed.part), placed.origin);
    if (placed.part instanceof Part.Argument argument) {
      return new Part.Argument(code, argument.shown(), argument.kind());
    }
    Piece tag = ((Part.Tag) placed.part).piece();
    return new Part.Tag(Piece.tag(tag.role(), code, tag.detail()));
  }

  private static long emptyPairs(List<Part> parts) {
    List<Part> visible =
        parts.stream()
            .filter(part -> !(part instanceof Part.Text text && text.text().isBlank()))
            .toList();
    return IntStream.range(1, visible.size())
        .filter(
            i ->
                Parts.isTag(visible.get(i - 1), PieceRole.OPEN)
                    && Parts.isTag(visible.get(i), PieceRole.CLOSE))
        .count();
  }
}
