package org.metataxis.language.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.Nesting;
import org.metataxis.language.markup.SpanIndex;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;

/** Turns a unit's pieces into marked text, and the translation of that back into pieces. */
public final class Unit {
  private static final Pattern NOTE_NUMBER = Pattern.compile("[\\d*†‡]{1,3}");

  private final Pieces pieces;
  private final StringBuilder text = new StringBuilder();
  private final List<Mark> marks = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Span> verbatim = new ArrayList<>();
  private final List<Protection> arguments = new ArrayList<>();
  private final int firstWord;
  private final int lastWord;
  private final int start;
  private final int end;
  private final MarkedText marked;

  /** How a mark is written. */
  private enum Kind {
    /** Its two tags, around the translation. */
    PAIR,
    /** All its pieces, in place of what stood for them. */
    WHOLE,
    /** The same, but only in place of a space. */
    OPTIONAL
  }

  /** The pieces of a mark, from its first to its last. */
  private record Source(Kind kind, int first, int last) {}

  /** Reads a unit. White space at its ends is no part of the text. */
  public Unit(List<Piece> given) {
    pieces = new Pieces(given);
    int[] worded = IntStream.range(0, pieces.size()).filter(pieces::isWorded).toArray();
    firstWord = worded.length == 0 ? pieces.size() : worded[0];
    lastWord = worded.length == 0 ? -1 : worded[worded.length - 1];
    int from = 0;
    int to = pieces.size();
    while (from < to && pieces.isBlank(from)) {
      from++;
    }
    while (from < to && pieces.isBlank(to - 1)) {
      to--;
    }
    start = from;
    end = to;
    read(start, end, 0);
    marked = new MarkedText(text.toString(), marks, protections());
  }

  /** Returns the text to translate. */
  public MarkedText marked() {
    return marked;
  }

  /** Tells whether there is a letter outside of what stays as it is. */
  public boolean hasWords() {
    StringBuilder rest = new StringBuilder(text);
    verbatim.forEach(span -> rest.replace(span.start(), span.end(), " ".repeat(span.length())));
    return rest.codePoints().anyMatch(Character::isLetter);
  }

  private void read(int from, int to, int depth) {
    int next = from;
    while (next < to) {
      Piece piece = pieces.get(next);
      int last = piece.role().opens() ? pieces.partner(next) : next;
      if (pieces.isBlank(next)) {
        while (last + 1 < to && pieces.isBlank(last + 1)) {
          last++;
        }
        readBlank(next, last, depth);
      } else if (piece.role() == PieceRole.TEXT) {
        text.append(piece.data());
      } else if (piece.role().isArgument()) {
        arguments.add(
            new Protection(
                text.length(),
                text.append(piece.data()).length(),
                SpanKind.labelled(piece.detail()),
                piece.role() == PieceRole.PINNED_ARGUMENT));
      } else if (isNoteNumber(next, last)) {
        add(new Source(Kind.WHOLE, next, last), "", depth);
      } else if (piece.role() == PieceRole.OPEN) {
        int number = add(new Source(Kind.PAIR, next, last), "", depth);
        read(next + 1, last, depth + 1);
        marks.set(number, marks.get(number).at(marks.get(number).start(), text.length()));
      } else {
        int number = add(new Source(Kind.WHOLE, next, last), shown(next, last).strip(), depth);
        if (marks.get(number).span().length() > 0) {
          verbatim.add(marks.get(number).span());
        }
      }
      next = last + 1;
    }
  }

  /** A raised number would make the word before it an unknown one. */
  private boolean isNoteNumber(int first, int last) {
    return last > first
        && NOTE_NUMBER.matcher(shown(first, last)).matches()
        && text.length() >= 3
        && text.substring(text.length() - 3).matches("\\p{L}{2}[\\p{L}.,;:!?]")
        && !pieces.neighbour(last, 1).matches("[\\p{L}\\p{N}]");
  }

  private void readBlank(int first, int last, int depth) {
    Set<PieceRole> roles =
        pieces.range(first, last + 1).stream().map(Piece::role).collect(Collectors.toSet());
    boolean outside = last < firstWord || first > lastWord;
    if (!outside && roles.equals(Set.of(PieceRole.TEXT))) {
      text.append(shown(first, last));
      return;
    }
    boolean goesOn = pieces.neighbour(last, 1).matches("\\p{Ll}");
    boolean required = outside || roles.contains(PieceRole.BREAK) || roles.contains(PieceRole.WRAP);
    String standIn = outside ? "" : roles.contains(PieceRole.BREAK) && !goesOn ? "\n" : " ";
    add(new Source(required ? Kind.WHOLE : Kind.OPTIONAL, first, last), standIn, depth);
  }

  private String shown(int first, int last) {
    return pieces.range(first, last + 1).stream().map(Piece::shown).collect(Collectors.joining());
  }

  private int add(Source source, String standIn, int depth) {
    Piece first = pieces.get(source.first());
    boolean pair = source.kind() == Kind.PAIR || (first.role().opens() && !standIn.isEmpty());
    String opening =
        pair
            ? first.data()
            : Piece.join(pieces.range(source.first(), source.last() + 1), UnaryOperator.identity());
    String closing = pair ? pieces.get(source.last()).data() : "";
    marks.add(new Mark(text.length(), text.append(standIn).length(), depth, opening, closing));
    sources.add(source);
    return marks.size() - 1;
  }

  private List<Protection> protections() {
    // One that moved in between would leave a pair no way to keep its own and shut out the other.
    SpanIndex kept = new SpanIndex(verbatim);
    boolean pinned =
        IntStream.range(0, marks.size())
                .filter(mark -> sources.get(mark).kind() == Kind.PAIR)
                .mapToObj(mark -> marks.get(mark).span())
                .mapToLong(pair -> pair.length() == 0 ? 0 : kept.in(pair).count())
                .anyMatch(inside -> inside > 1 && inside < verbatim.size())
            || pieces.range(start, end).stream().anyMatch(piece -> piece.id() == Piece.ORDERED);
    List<Protection> protections = new ArrayList<>();
    verbatim.forEach(
        s -> protections.add(new Protection(s.start(), s.end(), SpanKind.CUSTOM, pinned)));
    protections.addAll(arguments);
    return protections;
  }

  /** Returns the pieces of a translation that lists the unit's marks in order. */
  public List<Piece> write(MarkedText translation) {
    List<Piece> written = new ArrayList<>(pieces.range(0, start));
    Nesting.walk(
        translation,
        new Nesting.Visitor() {
          @Override
          public void text(String words) {
            written.add(Piece.text(words));
          }

          @Override
          public void mark(int number, String covered, Runnable content) {
            if (hasLostItsWords(number, covered)) {
              restore(
                  sources.get(number),
                  translation.text(),
                  translation.marks().get(number).span(),
                  written);
            } else {
              writeMark(number, covered, content, written);
            }
          }
        });
    written.addAll(pieces.range(end, pieces.size()));
    return Pieces.merged(
        written.stream().map(piece -> piece.isText() ? piece.as(PieceRole.TEXT) : piece).toList());
  }

  private void writeMark(int number, String covered, Runnable content, List<Piece> written) {
    Source source = sources.get(number);
    String standIn = text.substring(marks.get(number).start(), marks.get(number).end());
    // A mark that missed its place must not swallow the words that it landed on.
    boolean inPlace = covered.isBlank() || covered.equals(standIn);
    if (source.kind() == Kind.PAIR || (!inPlace && marks.get(number).isPair())) {
      written.add(pieces.get(source.first()));
      content.run();
      written.add(pieces.get(source.last()));
    } else if (source.kind() == Kind.WHOLE || !covered.isEmpty()) {
      written.addAll(pieces.range(source.first(), source.last() + 1));
      written.add(Piece.text(inPlace ? "" : covered));
    }
  }

  /**
   * Writes a pair for which the translation has no word with its own words, since an empty link is
   * lost.
   */
  private void restore(Source pair, String translation, Span place, List<Piece> written) {
    int at = place.start();
    boolean squeezed = place.length() == 0 && at <= translation.length();
    boolean afterWord = squeezed && at > 0 && translation.charAt(at - 1) != ' ';
    written.add(Piece.text(afterWord ? " " : ""));
    written.addAll(pieces.range(pair.first(), pair.last() + 1));
    written.add(Piece.text(squeezed && !afterWord && at < translation.length() ? " " : ""));
  }

  /** Tells a pair around whole words, whose translation covers no letter or digit. */
  private boolean hasLostItsWords(int number, String covered) {
    Mark mark = marks.get(number);
    return sources.get(number).kind() == Kind.PAIR
        && covered.codePoints().noneMatch(Character::isLetterOrDigit)
        && text.substring(mark.start(), mark.end()).codePoints().anyMatch(Character::isLetter)
        && (mark.start() == 0 || !Scripts.joins(text.charAt(mark.start() - 1)))
        && (mark.end() == text.length() || !Scripts.joins(text.charAt(mark.end())))
        && (!covered.isEmpty() || !marked.touchesProtected(mark.span()));
  }
}
