package org.metataxis.models.mebtg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.core.result.Span;

/**
 * Two blocks, that is, phrase pairs of any length, that are next to each other on both sides but
 * for unaligned words.
 *
 * @param first the source words of the block that comes first in the source
 * @param second those of the other
 * @param firstTarget the first block's target words
 * @param secondTarget the second block's
 */
public record Neighbours(Span first, Span second, Span firstTarget, Span secondTarget) {

  /** Returns all neighbouring blocks of a pair. Each block begins and ends with aligned words. */
  public static List<Neighbours> of(AlignedPair pair) {
    int[] aligned =
        IntStream.range(0, pair.source().size())
            .filter(word -> pair.targetsOf(word).length > 0)
            .toArray();
    int count = aligned.length;
    @Nullable Span[] targets = new Span[count * count];
    List<Neighbours> found = new ArrayList<>();
    for (int from = count - 1; from >= 0; from--) {
      for (int to = from; to < count; to++) {
        targets[from * count + to] = pair.consistentProjection(aligned[from], aligned[to] + 1);
        for (int last = from; last < to && targets[from * count + to] != null; last++) {
          Span firstTarget = targets[from * count + last];
          Span secondTarget = targets[(last + 1) * count + to];
          if (firstTarget != null && secondTarget != null) {
            found.add(
                new Neighbours(
                    new Span(aligned[from], aligned[last] + 1),
                    new Span(aligned[last + 1], aligned[to] + 1),
                    firstTarget,
                    secondTarget));
          }
        }
      }
    }
    return found;
  }

  /** Tells whether the blocks swap places in the target. */
  public boolean isInverted() {
    return secondTarget.start() < firstTarget.start();
  }

  /** Returns the number of source words from the first block's start to the second's end. */
  public int length() {
    return second.end() - first.start();
  }
}
