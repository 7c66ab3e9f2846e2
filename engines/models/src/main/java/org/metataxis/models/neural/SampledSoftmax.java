package org.metataxis.models.neural;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The loss of a batch over some of the outputs: its own words, and some drawn at random. Each rival
 * is weighted by how rarely it is there (Jean et al. 2015). The squared logarithm of their sum is
 * added, so that scores need no normalizing in search (Devlin et al. 2014, section 2.3).
 */
final class SampledSoftmax {
  static final int DRAWS = 192;

  private static final float SELF_NORMALIZATION = 0.1f;
  private static final int LOWEST = -24;
  private static final int HIGHEST = 12;
  private static final int STEPS = 128;

  /** The outputs of the current batch. */
  final int[] chosen;

  private final float[] exponentials = new float[(HIGHEST - LOWEST) * STEPS + 1];
  private final double[] cumulative;
  private final float[] rarities;
  private final float[] chosenRarities;
  private final int[] columnOf;
  private int count;

  /** Takes each output's share of the text. */
  SampledSoftmax(double[] shares, int batch) {
    chosen = new int[batch + DRAWS];
    chosenRarities = new float[chosen.length];
    columnOf = new int[shares.length];
    cumulative = Arrays.stream(shares).map(Math::sqrt).toArray();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    rarities = new float[shares.length];
    for (int i = 0; i < shares.length; i++) {
      double drawn = Math.sqrt(shares[i]) / cumulative[shares.length - 1];
      rarities[i] =
          (float)
              (1 / (1 - StrictMath.pow(1 - shares[i], batch) * StrictMath.pow(1 - drawn, DRAWS)));
    }
    for (int i = 0; i < exponentials.length; i++) {
      exponentials[i] = (float) StrictMath.exp(LOWEST + (i + 0.5) / STEPS);
    }
  }

  /** Chooses the outputs for some words. */
  void choose(int[] words, SplittableRandom random) {
    count = 0;
    Arrays.stream(words).forEach(this::include);
    for (int draw = 0; draw < DRAWS; draw++) {
      int found =
          Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
      include(found < 0 ? ~found : found);
    }
  }

  int count() {
    return count;
  }

  private void include(int output) {
    if (columnOf[output] >= count || chosen[columnOf[output]] != output) {
      columnOf[output] = count;
      chosenRarities[count] = rarities[output];
      chosen[count++] = output;
    }
  }

  /** Turns a row of scores into its gradient, and returns -ln P of its word. */
  double differentiate(float[] scores, int row, int word) {
    int start = row * count;
    int own = start + columnOf[word];
    float score = scores[own];
    float sum = 0;
    for (int column = 0; column < count; column++) {
      int step =
          Math.max(
              0,
              Math.min(exponentials.length - 1, (int) ((scores[start + column] - LOWEST) * STEPS)));
      scores[start + column] =
          exponentials[step] * (start + column == own ? 1 : chosenRarities[column]);
      sum += scores[start + column];
    }
    float logSum = (float) StrictMath.log(sum);
    float factor = (1 + 2 * SELF_NORMALIZATION * logSum) / sum;
    for (int i = start; i < start + count; i++) {
      scores[i] *= factor;
    }
    scores[own] -= 1;
    return logSum - score;
  }
}
