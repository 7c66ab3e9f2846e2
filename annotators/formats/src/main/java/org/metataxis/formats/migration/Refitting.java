package org.metataxis.formats.migration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;

/**
 * Makes a stored translation fit today's unit. What the stored source had as text, and today is a
 * tag or outside the unit, is found in the translation and taken out. Today's marks go where the
 * stored ones went, or where their tags stood as text, or else around the words that render theirs.
 */
final class Refitting {
  private final StoredPair stored;
  private final String source;
  private final String target;
  private final MarkedText unit;
  private final Differences differences;

  /** What each character of the stored translation becomes. */
  private final String[] written;

  /** The stored marks that one of today's has taken the place of. */
  private final BitSet taken = new BitSet();

  private Refitting(StoredPair stored, MarkedText unit) {
    this.stored = stored;
    this.unit = unit;
    source = stored.source().text();
    target = stored.translation().text();
    differences = new Differences(source, unit.text());
    written = target.chars().mapToObj(c -> String.valueOf((char) c)).toArray(String[]::new);
  }

  /**
   * Returns the translation with the unit's marks, unless some words or a pair of tags have no
   * place.
   */
  static Optional<MarkedText> of(StoredPair stored, MarkedText unit) {
    if (stored.source().text().equals(unit.text()) && spans(stored.source()).equals(spans(unit))) {
      return Optional.of(withMarks(stored.translation().text(), unit, spans(stored.translation())));
    }
    return new Refitting(stored, unit).refitted();
  }

  private static List<Span> spans(MarkedText text) {
    return text.marks().stream().map(Mark::span).toList();
  }

  private static MarkedText withMarks(String text, MarkedText unit, List<Span> places) {
    return new MarkedText(
        text,
        IntStream.range(0, places.size())
            .mapToObj(
                mark -> unit.marks().get(mark).at(places.get(mark).start(), places.get(mark).end()))
            .toList(),
        List.of());
  }

  private Optional<MarkedText> refitted() {
    if (!keepOnlyAMark() && !differences.all().stream().allMatch(this::carryOver)) {
      return Optional.empty();
    }
    List<Span> places = new ArrayList<>();
    for (Mark mark : unit.marks()) {
      Span place = place(mark).orElse(null);
      if (place == null) {
        return Optional.empty();
      }
      places.add(place);
    }
    int[] offsets = new int[written.length + 1];
    for (int at = 0; at < written.length; at++) {
      offsets[at + 1] = offsets[at] + written[at].length();
    }
    String whole = String.join("", written);
    String text = whole.strip();
    int lead = whole.length() - whole.stripLeading().length();
    IntUnaryOperator moved = at -> Math.max(0, Math.min(text.length(), offsets[at] - lead));
    return Optional.of(
            withMarks(
                text,
                unit,
                places.stream()
                    .map(
                        old -> new Span(moved.applyAsInt(old.start()), moved.applyAsInt(old.end())))
                    .toList()))
        .filter(any -> !text.isEmpty());
  }

  /** Handles a unit that was the content of a mark, as the title of a picture was. */
  private boolean keepOnlyAMark() {
    Span own =
        new Span(differences.storedAt(0).end(), differences.storedAt(unit.text().length()).start());
    Optional<Span> place =
        own.length() == unit.text().length() && own.length() < source.length()
            ? markOver(own)
            : Optional.empty();
    place.ifPresent(
        kept -> {
          replace(new Span(0, kept.start()), "");
          replace(new Span(kept.end(), target.length()), "");
        });
    return place.isPresent();
  }

  /** Makes a change of the source in the translation too, and tells whether no word is amiss. */
  private boolean carryOver(Differences.Difference difference) {
    Span gone = difference.stored();
    // The writer puts back what a mark stands for.
    String added =
        unit.touchesProtected(difference.today()) ? "" : textOf(unit.text(), difference.today());
    if (hasWord(added)) {
      Optional<Span> copy = copyOf(gone);
      copy.ifPresent(place -> replace(place, added));
      return copy.isPresent();
    }
    Optional<Span> place = find(gone);
    place.ifPresent(found -> replace(found, ""));
    return place.isPresent() || !hasWord(textOf(source, gone));
  }

  private Optional<Span> place(Mark mark) {
    Span before = differences.storedAt(mark.start());
    Span after = differences.storedAt(mark.end());
    boolean empty = mark.span().length() == 0;
    Optional<Span> same =
        take(
            old ->
                (old.length() == 0) == empty
                    && isIn(old.start(), before)
                    && isIn(old.end(), after));
    if (same.isPresent()) {
      return same;
    }
    Span content = new Span(Math.min(before.end(), after.start()), after.start());
    String covered = textOf(unit.text(), mark.span());
    if (covered.isBlank() || content.length() == 0) {
      int at = edge(before).orElseGet(() -> near(before.end()));
      return Optional.of(new Span(at, at));
    }
    Optional<Span> place =
        edge(before)
            .flatMap(
                start -> edge(after).filter(end -> end > start).map(end -> new Span(start, end)))
            .or(
                () ->
                    covered.equals(unit.text())
                        ? Optional.of(new Span(0, target.length()))
                        : find(content));
    if (!mark.isPair()) {
      // Its text was translated, though it should have stayed.
      place.ifPresent(found -> replace(found, covered));
    }
    return place;
  }

  /**
   * Returns where a tag went that stood at a place of the source, as a mark by itself or as text.
   */
  private Optional<Integer> edge(Span place) {
    return take(old -> old.length() == 0 && isIn(old.start(), place))
        .or(() -> copyOf(place))
        .map(Span::start);
  }

  /** Returns the place in the translation for a tag that covers nothing: before the next word's. */
  private int near(int offset) {
    return offset == 0
        ? 0
        : stored
            .linked()
            .apply(new Span(offset, Math.min(source.length(), offset + 2)))
            .map(Span::start)
            .orElse(target.length());
  }

  private Optional<Span> take(Predicate<Span> fits) {
    OptionalInt found = marksThat(fits).filter(mark -> !taken.get(mark)).findFirst();
    found.ifPresent(taken::set);
    return placeOf(found);
  }

  private Optional<Span> markOver(Span span) {
    return placeOf(marksThat(span::equals).findFirst());
  }

  private IntStream marksThat(Predicate<Span> fits) {
    List<Mark> marks = stored.source().marks();
    return IntStream.range(0, marks.size()).filter(mark -> fits.test(marks.get(mark).span()));
  }

  private Optional<Span> placeOf(OptionalInt mark) {
    return mark.stream()
        .mapToObj(number -> stored.translation().marks().get(number).span())
        .findFirst();
  }

  /** Finds a stretch of the source in the translation, by the surest way that there is. */
  private Optional<Span> find(Span span) {
    String text = textOf(source, span);
    return text.isBlank()
        ? Optional.empty()
        : markOver(span)
            .or(() -> copyOf(span))
            .or(() -> hasWord(text) ? stored.linked().apply(span) : Optional.empty());
  }

  /** Finds a stretch that came through as it was, but for its spaces, and as often. */
  private Optional<Span> copyOf(Span span) {
    String text = textOf(source, span);
    if (text.isBlank()) {
      return Optional.empty();
    }
    Pattern spelling =
        Pattern.compile(
            text.codePoints()
                .filter(c -> !Character.isWhitespace(c))
                .mapToObj(c -> Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining("\\s*+")));
    List<MatchResult> originals = spelling.matcher(source).results().toList();
    List<MatchResult> copies = spelling.matcher(target).results().toList();
    return copies.stream()
        .skip(originals.stream().filter(one -> one.start() < span.start()).count())
        .findFirst()
        .filter(any -> copies.size() == originals.size())
        .map(copy -> new Span(copy.start(), copy.end()));
  }

  private void replace(Span place, String text) {
    for (int at = place.start(); at < place.end(); at++) {
      written[at] = at == place.start() ? text : "";
    }
  }

  private static boolean isIn(int offset, Span span) {
    return span.start() <= offset && offset <= span.end();
  }

  private static boolean hasWord(String text) {
    return text.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  private static String textOf(String text, Span span) {
    return text.substring(span.start(), span.end());
  }
}
