package org.metataxis.models.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.models.maxent.HashedLogistic;

/** Predicts whether a pair of words is swapped in translation. */
final class SwapClassifier {
  private static final String KIND = "swaps";
  private static final int MOST_WEIGHTS = 1 << 21;
  private static final int WEIGHTS_PER_PAIR = 32;
  private static final int MOST_PAIRS = 300_000;
  private static final int EPOCHS = 2;
  private static final double RATE = 0.08;

  private final HashedLogistic stored;

  SwapClassifier(MappedDirectory directory, String name) {
    stored = new HashedLogistic(directory.map(name, KIND));
  }

  /** Returns ln P(swapped) − ln P(kept). */
  float logOdds(int[] clues, int count) {
    return stored.logOdds(clues, count);
  }

  static void train(TrainingCorpus corpus, boolean seesClauses, Path path) {
    int pairs = Math.min(MOST_PAIRS, corpus.size());
    HashedLogistic.Learner learner =
        new HashedLogistic.Learner(
            Math.min(MOST_WEIGHTS, Integer.highestOneBit((pairs + 100) * WEIGHTS_PER_PAIR)), RATE);
    int[] order = IntArrays.shuffle(IntStream.range(0, corpus.size()).toArray(), new Random(1));
    for (int step = 0; step < EPOCHS * pairs; step++) {
      AlignedPair pair = corpus.pair(order[step % order.length]);
      new WordPairs(pair.source(), seesClauses)
          .forEach(
              (left, right, clues, count) -> {
                if (pair.targetsOf(left).length > 0 && pair.targetsOf(right).length > 0) {
                  learner.learn(clues, count, pair.targetsOf(left)[0] > pair.targetsOf(right)[0]);
                }
              });
    }
    learner.write(path, KIND);
  }
}
