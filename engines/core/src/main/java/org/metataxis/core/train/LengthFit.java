package org.metataxis.core.train;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds stretches of a corpus whose sides do not translate each other. Where they do, long
 * sentences have long translations (Gale and Church 1993). Each pair is evidence for that or for
 * chance, and the likeliest sequence of the two states marks the stretches.
 */
final class LengthFit {
  private static final int WINDOW = 25;
  private static final double MOST_EVIDENCE = 3;
  private static final double SWITCH = 20;

  /** The spread of the log ratio of a sentence's length and its translation's. */
  private static final double SPREAD = 0.24;

  private static final double MOST_CORRELATION = 0.35;

  /** Keeps the ratio of very short sentences from counting much. */
  private static final int PADDING = 8;

  private final double[] source;
  private final double[] target;

  /** Takes the lengths of the sides, in characters. */
  LengthFit(int[] sourceLengths, int[] targetLengths) {
    source =
        Arrays.stream(sourceLengths)
            .mapToDouble(length -> StrictMath.log(length + PADDING))
            .toArray();
    target =
        Arrays.stream(targetLengths)
            .mapToDouble(length -> StrictMath.log(length + PADDING))
            .toArray();
  }

  /** Returns the pairs that lie in such stretches. */
  BitSet unrelated() {
    int size = source.length;
    double[] total = new double[2];
    boolean[][] switched = new boolean[size][2];
    for (int pair = 0; pair < size; pair++) {
      switched[pair][0] = total[1] - SWITCH > total[0];
      switched[pair][1] = total[0] - SWITCH > total[1];
      total =
          new double[] {
            Math.max(total[0], total[1] - SWITCH) + evidence(pair),
            Math.max(total[1], total[0] - SWITCH)
          };
    }
    BitSet found = new BitSet();
    for (int pair = size - 1, state = total[1] > total[0] + SWITCH / 2 ? 1 : 0; pair >= 0; pair--) {
      found.set(pair, state == 1);
      state = switched[pair][state] ? 1 - state : state;
    }
    for (int start = found.nextSetBit(0); start >= 0; ) {
      int end = found.nextClearBit(start);
      double spreads =
          Math.sqrt(
              covariance(source, source, start, end) * covariance(target, target, start, end));
      found.set(
          start,
          end,
          end - start >= WINDOW
              && covariance(source, target, start, end) < MOST_CORRELATION * spreads);
      start = found.nextSetBit(end);
    }
    return found;
  }

  /** Returns the log odds that a pair translates. Where lengths hardly vary, they say nothing. */
  private double evidence(int pair) {
    int from = Math.max(0, pair - WINDOW);
    int to = Math.min(source.length, pair + WINDOW + 1);
    double byChance =
        Math.max(
            SPREAD * SPREAD,
            covariance(source, source, from, to) + covariance(target, target, from, to));
    double miss = source[pair] - mean(source, from, to) - target[pair] + mean(target, from, to);
    double odds =
        (StrictMath.log(byChance / (SPREAD * SPREAD))
                + miss * miss * (1 / byChance - 1 / (SPREAD * SPREAD)))
            / 2;
    return Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE, odds));
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }

  private static double covariance(double[] first, double[] second, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += first[i] * second[i];
    }
    return sum / (to - from) - mean(first, from, to) * mean(second, from, to);
  }
}
