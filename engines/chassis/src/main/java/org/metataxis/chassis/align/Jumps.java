package org.metataxis.chassis.align;

import java.util.Arrays;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedFile;

/**
 * The HMM's preference for each distance between consecutive links (Vogel, Ney and Tillmann 1996),
 * learned for each frequent term that a jump leaves (He 2007). The six shortest jumps have weights
 * of their own. Longer ones share a weight per direction that decays geometrically, which lets
 * {@link Trellis} sum over them in linear time.
 */
final class Jumps {
  /** Kinds of jump: -3 or less, -2, -1, 0, 1, 2, 3, and 4 or more. */
  static final int KINDS = 8;

  /** The kind of a jump of 0. */
  static final int STAY = 3;

  /** What each further position multiplies a long jump's weight by. */
  static final double DECAY = 0.85;

  /** The context of the jump from the start of the sentence. */
  static final int START = 0;

  private static final int CONTEXTS = 2000;

  /** How many jumps a context must see to count as much as the average of all contexts. */
  private static final double PRIOR_JUMPS = 50;

  private final double[] weights = new double[CONTEXTS * KINDS];

  /** Starts with a mild preference for moving one step on. */
  Jumps() {
    Arrays.setAll(weights, k -> k % KINDS == STAY + 1 ? 3 : 1);
  }

  /** Saves the weights. */
  void write(BinaryWriter out) {
    Arrays.stream(weights).forEach(weight -> out.putFloat((float) weight));
  }

  /** Loads what {@link #write} saved. */
  static Jumps read(MappedFile file, long at) {
    Jumps jumps = new Jumps();
    Arrays.setAll(
        jumps.weights, k -> Float.intBitsToFloat(file.getInt(at + (long) k * Float.BYTES)));
    return jumps;
  }

  /** Returns the context of jumps that leave a term. The rare terms share one. */
  static int context(int term) {
    return Math.min(term + 1, CONTEXTS - 1);
  }

  /** Returns the weight of a kind of jump; for a long kind, that of its shortest member. */
  double weight(int context, int kind) {
    return weights[context * KINDS + kind];
  }

  /**
   * Re-estimates the weights. Near a sentence's edge some jumps are impossible, so each kind's
   * weight compares how often it was taken with how often it was possible.
   */
  void update(Counts counts) {
    double[] taken = new double[KINDS];
    double[] offered = new double[KINDS];
    for (int k = 0; k < weights.length; k++) {
      taken[k % KINDS] += counts.taken(k / KINDS, k % KINDS);
      offered[k % KINDS] += counts.offered(k / KINDS, k % KINDS);
    }
    for (int k = 0; k < weights.length; k++) {
      double average = (taken[k % KINDS] + 1) / (offered[k % KINDS] + KINDS);
      weights[k] =
          (counts.taken(k / KINDS, k % KINDS) + PRIOR_JUMPS * average)
              / (counts.offered(k / KINDS, k % KINDS) + PRIOR_JUMPS);
    }
  }

  /** One thread's expected jumps. */
  static final class Counts {
    private final long[] taken = new long[CONTEXTS * KINDS];
    private final long[] offered = new long[CONTEXTS * KINDS];

    /** Returns how often a kind of jump was taken. */
    double taken(int context, int kind) {
      return FixedPoint.value(taken[context * KINDS + kind]);
    }

    /** Returns how often a kind of jump would be expected per unit of its weight. */
    double offered(int context, int kind) {
      return FixedPoint.value(offered[context * KINDS + kind]);
    }

    void add(int context, int kind, double timesTaken, double timesOffered) {
      taken[context * KINDS + kind] += FixedPoint.of(timesTaken);
      offered[context * KINDS + kind] += FixedPoint.of(timesOffered);
    }

    void add(Counts other) {
      Arrays.setAll(taken, k -> taken[k] + other.taken[k]);
      Arrays.setAll(offered, k -> offered[k] + other.offered[k]);
    }
  }
}
