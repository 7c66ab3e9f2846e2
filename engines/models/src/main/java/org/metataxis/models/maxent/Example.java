package org.metataxis.models.maxent;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;

/**
 * One training example.
 *
 * @param outcome the right class, counted from 0
 * @param features the features that hold, from {@link MaxEnt#feature}
 */
public record Example(int outcome, long[] features) {
  /**
   * Training stops taking further sentences at about this many examples, to bound time and memory.
   */
  private static final int MAX_EXAMPLES = 1_500_000;

  private static final int PAIRS_PER_ROUND = 2000;

  /** Collects the examples of a corpus, from all over it if it has too many, in a fixed order. */
  public static List<Example> collect(
      TrainingCorpus corpus, Workers workers, Function<AlignedPair, List<Example>> examplesOf) {
    int[] order = IntArrays.shuffle(IntStream.range(0, corpus.size()).toArray(), new Random(1));
    List<Example> all = new ArrayList<>();
    for (int first = 0;
        first < order.length && all.size() < MAX_EXAMPLES;
        first += PAIRS_PER_ROUND) {
      int offset = first;
      List<List<Example>> found =
          new ArrayList<>(
              Collections.nCopies(Math.min(PAIRS_PER_ROUND, order.length - first), List.of()));
      workers.forEach(
          found.size(), i -> found.set(i, examplesOf.apply(corpus.pair(order[offset + i]))));
      found.forEach(all::addAll);
    }
    return all;
  }
}
