package org.metataxis.language.markup;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;

/** Finds the spans near a sentence without reading those of the whole document. */
public final class SpanIndex {
  private final List<Span> spans;
  private final int[] byStart;

  /** How far the spans up to each of {@link #byStart} reach. */
  private final int[] reach;

  /** Indexes spans, which may overlap and come in any order. */
  public SpanIndex(List<Span> spans) {
    this.spans = spans;
    byStart = IntStream.range(0, spans.size()).toArray();
    IntArrays.mergeSort(
        byStart, (one, other) -> Integer.compare(spans.get(one).start(), spans.get(other).start()));
    reach = Arrays.stream(byStart).map(span -> spans.get(span).end()).toArray();
    for (int i = 1; i < reach.length; i++) {
      reach[i] = Math.max(reach[i], reach[i - 1]);
    }
  }

  /** Returns the numbers, in order, of the spans that overlap a stretch or end or start at it. */
  IntStream touching(Span stretch) {
    int low = 0;
    for (int high = reach.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (reach[middle] < stretch.start()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Arrays.stream(byStart, low, byStart.length)
        .takeWhile(span -> spans.get(span).start() <= stretch.end())
        .filter(span -> spans.get(span).end() >= stretch.start())
        .sorted();
  }

  /** Returns those that share a character with a stretch, and the empty ones that touch it. */
  public IntStream in(Span stretch) {
    return touching(stretch)
        .filter(span -> spans.get(span).length() == 0 || overlap(spans.get(span), stretch));
  }

  static boolean overlap(Span one, Span other) {
    return one.start() < other.end() && other.start() < one.end();
  }

  static boolean contains(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }
}
