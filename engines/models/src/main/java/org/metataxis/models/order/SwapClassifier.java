package org.metataxis.models.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;

/**
 * Logistic regression over hashed clues, for whether a pair is swapped in translation. Its file is
 * a power of two of weights, as multiples of 1/1024 above -2.
 */
final class SwapClassifier {
  private static final String KIND = "swaps";
  private static final int UNIT = 1024;
  private static final int ZERO = 2 * UNIT;
  private static final int MOST_WEIGHTS = 1 << 21;
  private static final int WEIGHTS_PER_PAIR = 32;
  private static final int MOST_PAIRS = 300_000;
  private static final int EPOCHS = 2;
  private static final double RATE = 0.08;

  private final PackedNumbers stored;
  private final int mask;

  SwapClassifier(MappedDirectory directory, String name) {
    stored = new PackedNumbers(directory.map(name, KIND), 0);
    mask = stored.size() - 1;
  }

  /** Returns ln P(swapped) − ln P(kept). */
  float logOdds(int[] clues, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += stored.getInt(clues[i] & mask) - ZERO;
    }
    return (float) sum / UNIT;
  }

  /** Trains by AdaGrad. A word stands where its first link is. */
  static void train(TrainingCorpus corpus, Path path) {
    int pairs = Math.min(MOST_PAIRS, corpus.size());
    float[] weights =
        new float[Math.min(MOST_WEIGHTS, Integer.highestOneBit((pairs + 100) * WEIGHTS_PER_PAIR))];
    float[] squares = new float[weights.length];
    int[] order = IntArrays.shuffle(IntStream.range(0, corpus.size()).toArray(), new Random(1));
    for (int step = 0; step < EPOCHS * pairs; step++) {
      AlignedPair pair = corpus.pair(order[step % order.length]);
      new WordPairs(pair.source())
          .forEach(
              (left, right, clues, count) -> {
                if (pair.targetsOf(left).length > 0 && pair.targetsOf(right).length > 0) {
                  learn(
                      clues,
                      count,
                      pair.targetsOf(left)[0] > pair.targetsOf(right)[0],
                      weights,
                      squares);
                }
              });
    }
    try (BinaryWriter out = new BinaryWriter(path, KIND)) {
      PackedNumbers.write(
          out,
          weights.length,
          i -> Math.max(0, Math.min(2 * ZERO - 1, ZERO + Math.round(weights[i] * UNIT))));
    }
  }

  private static void learn(
      int[] clues, int count, boolean swapped, float[] weights, float[] squares) {
    int mask = weights.length - 1;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[clues[i] & mask];
    }
    float error = (float) ((swapped ? 1 : 0) - 1 / (1 + StrictMath.exp(-sum)));
    for (int i = 0; i < count; i++) {
      int at = clues[i] & mask;
      squares[at] += error * error;
      weights[at] += (float) (RATE * error / Math.sqrt(1 + squares[at]));
    }
  }
}
