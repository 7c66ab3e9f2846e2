package org.metataxis.language.markup;

import com.ibm.icu.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;

/** A stretch of a translation that sibling marks share out, so that no two overlap. */
final class SharedStretch {
  private final Span whole;
  private final String text;
  private final WordCorrespondence words;
  private final List<Span> places;
  private final NavigableMap<Integer, Integer> taken = new TreeMap<>();
  private final BitSet takenCharacters = new BitSet();

  SharedStretch(Span whole, String text, WordCorrespondence words) {
    this.whole = whole;
    this.text = text;
    this.words = words;
    this.places = words.targetPlaces;
  }

  Span whole() {
    return whole;
  }

  Span take(Span span) {
    taken.merge(span.start(), span.end(), Math::max);
    takenCharacters.set(span.start(), span.end());
    return span;
  }

  /** Tells whether all of a span is here and free. */
  boolean has(Span span) {
    int next = takenCharacters.nextSetBit(span.start());
    return SpanIndex.contains(whole, span) && (next < 0 || next >= span.end());
  }

  /** Returns the run of free words with the greatest worth, if any is worth something. */
  Optional<Span> best(double[] worth) {
    Span best = null;
    double bestSum = 0;
    double sum = 0;
    int first = 0;
    for (int word = 0; word < worth.length; word++) {
      if (sum <= 0) {
        sum = 0;
        first = word;
      }
      sum = has(places.get(word)) ? sum + worth[word] : 0;
      if (sum > bestSum) {
        bestSum = sum;
        best = new Span(places.get(first).start(), places.get(word).end());
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the best run of words that starts where the room starts, or ends where it ends. */
  Span bestEdge(double[] worth, boolean atStart) {
    int edge = atStart ? whole.start() : whole.end();
    Span best = new Span(edge, edge);
    double bestSum = 0;
    double sum = 0;
    for (int step = 0; step < worth.length; step++) {
      int word = atStart ? step : worth.length - 1 - step;
      Span place = places.get(word);
      if (SpanIndex.contains(whole, place)) {
        Span run = atStart ? new Span(edge, place.end()) : new Span(place.start(), edge);
        sum += worth[word];
        if (sum > bestSum && has(run)) {
          bestSum = sum;
          best = run;
        }
      }
    }
    return best;
  }

  /** Returns the free word that starts nearest to an offset. Punctuation is no word. */
  Optional<Span> wordNear(int at, IntPredicate allowed) {
    return IntStream.range(0, places.size())
        .filter(allowed)
        .mapToObj(places::get)
        .filter(place -> place.length() > 0 && has(place))
        .filter(place -> Character.isLetterOrDigit(text.codePointAt(place.start())))
        .min(Comparator.comparingInt(place -> Math.abs(place.start() - at)));
  }

  /** Returns what is here and free of the first of some words that has such a part. */
  Optional<Span> partOf(BitSet candidates) {
    for (int word : candidates.stream().toArray()) {
      int start = takenCharacters.nextClearBit(Math.max(whole.start(), places.get(word).start()));
      int next = takenCharacters.nextSetBit(start);
      int end =
          Math.min(Math.min(whole.end(), places.get(word).end()), next < 0 ? whole.end() : next);
      if (start < end && Character.isLetterOrDigit(text.codePointAt(start))) {
        return Optional.of(new Span(start, end));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the space, or else the gap between two letters, that divides a stretch most nearly in a
   * ratio.
   */
  static Optional<Span> seamIn(Span stretch, String text, double ratio) {
    BreakIterator letters = BreakIterator.getCharacterInstance();
    letters.setText(text);
    double ideal = stretch.start() + ratio * stretch.length();
    return IntStream.range(stretch.start() + 1, stretch.end())
        .filter(at -> letters.isBoundary(at) && text.charAt(at - 1) != ' ')
        .mapToObj(at -> new Span(at, text.charAt(at) == ' ' ? at + 1 : at))
        .filter(seam -> seam.end() < stretch.end())
        .min(
            Comparator.<Span>comparingInt(seam -> -seam.length())
                .thenComparingDouble(seam -> Math.abs(seam.start() - ideal)));
  }

  /** Returns the start of a word that divides the translation as an offset divides the source. */
  int seam(int source, int expected, int earliest) {
    return outsideTaken(
        places.stream()
            .map(Span::start)
            .filter(at -> at >= Math.max(earliest, whole.start()) && at <= whole.end())
            .min(fit(source, expected))
            .orElse(whole.end()));
  }

  /** The same for a free space between words. Without one, the result is empty. */
  Span space(int source, int expected, int earliest, boolean lineBreak) {
    List<Span> spaces = new ArrayList<>();
    for (int word = 1; word < places.size(); word++) {
      int from = places.get(word - 1).end();
      int to = places.get(word).start();
      Span gap = new Span(from, to);
      if (gap.length() > 0 && gap.start() >= earliest && has(gap) && textOf(gap).isBlank()) {
        spaces.add(gap);
      }
    }
    return spaces.stream()
        .min(
            Comparator.<Span, Boolean>comparing(gap -> lineBreak != textOf(gap).contains("\n"))
                .thenComparing(Span::end, fit(source, expected)))
        .orElseGet(
            () -> {
              int at = seam(source, expected, Math.max(earliest, whole.start() + 1));
              return new Span(at, at);
            });
  }

  /** Moves an offset into the room, and out of what is taken. */
  int outsideTaken(int offset) {
    int at = Math.min(Math.max(offset, whole.start()), whole.end());
    Map.Entry<Integer, Integer> before = taken.lowerEntry(at);
    return before == null ? at : Math.max(at, before.getValue());
  }

  private Comparator<Integer> fit(int source, int expected) {
    Map<Integer, Integer> crossings = new HashMap<>();
    return Comparator.<Integer>comparingInt(
            at -> crossings.computeIfAbsent(at, key -> words.crossings(source, key)))
        .thenComparingInt(at -> Math.abs(at - expected));
  }

  private String textOf(Span span) {
    return text.substring(span.start(), span.end());
  }
}
