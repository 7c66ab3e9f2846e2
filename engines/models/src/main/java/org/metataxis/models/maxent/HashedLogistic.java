package org.metataxis.models.maxent;

import java.nio.file.Path;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedNumbers;

/**
 * Logistic regression over hashed clues. Its file is a power of two of weights, as multiples of
 * 1/1024 above -2.
 */
public final class HashedLogistic {
  private static final int UNIT = 1024;
  private static final int ZERO = 2 * UNIT;

  private final PackedNumbers stored;
  private final int mask;

  /** Reads what a {@link Learner} wrote. */
  public HashedLogistic(MappedFile file) {
    stored = new PackedNumbers(file, 0);
    mask = stored.size() - 1;
  }

  /** Returns ln P(yes) − ln P(no), given the first {@code count} clues. */
  public float logOdds(int[] clues, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += stored.getInt(clues[i] & mask) - ZERO;
    }
    return (float) sum / UNIT;
  }

  /** Learns the weights from one example after another, by AdaGrad (Duchi et al. 2011). */
  public static final class Learner {
    private final float[] weights;
    private final float[] squares;
    private final double rate;

    /** Starts with a power of two of zeros. */
    public Learner(int size, double rate) {
      this.weights = new float[size];
      this.squares = new float[size];
      this.rate = rate;
    }

    /** Learns from an example. */
    public void learn(int[] clues, int count, boolean yes) {
      int mask = weights.length - 1;
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += weights[clues[i] & mask];
      }
      float error = (float) ((yes ? 1 : 0) - 1 / (1 + StrictMath.exp(-sum)));
      for (int i = 0; i < count; i++) {
        int at = clues[i] & mask;
        squares[at] += error * error;
        weights[at] += (float) (rate * error / Math.sqrt(1 + squares[at]));
      }
    }

    /** Writes the weights. */
    public void write(Path file, String kind) {
      try (BinaryWriter out = new BinaryWriter(file, kind)) {
        PackedNumbers.write(
            out,
            weights.length,
            i -> Math.max(0, Math.min(2 * ZERO - 1, ZERO + Math.round(weights[i] * UNIT))));
      }
    }
  }
}
