package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How many n-grams a model may keep. A small corpus keeps all, since it can spare none.
 *
 * @param free the number of n-grams that are always kept
 * @param share the fraction of the remaining ones that is kept
 */
public record NgramBudget(int free, double share) {
  /** Keeps all. */
  public static final NgramBudget UNLIMITED = new NgramBudget(Integer.MAX_VALUE, 1);

  boolean fits(int ngrams) {
    return ngrams <= free;
  }

  /**
   * Chooses the n-grams to drop, the least useful first. An n-gram counts as at least as useful as
   * any longer one that holds it, so that no kept n-gram loses its prefix or suffix.
   */
  BitSet leastWorth(NgramCounts ngrams, IntToDoubleFunction worthOf) {
    int size = ngrams.word.length;
    float[] worth = new float[size];
    Arrays.fill(worth, 0, ngrams.first[2], Float.POSITIVE_INFINITY);
    for (int id = size - 1; id >= ngrams.first[2]; id--) {
      worth[id] = Math.max(worth[id], (float) worthOf.applyAsDouble(id));
      worth[ngrams.context[id]] = Math.max(worth[ngrams.context[id]], worth[id]);
      worth[ngrams.suffix[id]] = Math.max(worth[ngrams.suffix[id]], worth[id]);
    }
    float[] sorted = worth.clone();
    FloatArrays.radixSort(sorted);
    float least = sorted[(int) ((size - free) * (1 - share))];
    BitSet dropped = new BitSet(size);
    IntStream.range(0, size).filter(id -> worth[id] < least).forEach(dropped::set);
    return dropped;
  }
}
