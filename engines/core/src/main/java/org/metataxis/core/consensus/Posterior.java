package org.metataxis.core.consensus;

import java.util.Arrays;

/** Turns one model's scores for a sentence into probabilities. */
final class Posterior {
  private Posterior() {}

  /**
   * Returns the softmax of the scores, measured in their own standard deviations. Tuning fixes a
   * model's weights only up to a factor, so the raw scores of two models do not compare.
   */
  static double[] of(double[] scores, double scale) {
    double mean = Arrays.stream(scores).average().orElse(0);
    double variance = Arrays.stream(scores).map(s -> (s - mean) * (s - mean)).average().orElse(0);
    double factor = variance > 0 ? scale / Math.sqrt(variance) : 0;
    double best = Arrays.stream(scores).max().orElse(0);
    double[] weights = Arrays.stream(scores).map(s -> Math.exp(factor * (s - best))).toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
