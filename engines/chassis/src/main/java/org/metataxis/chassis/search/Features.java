package org.metataxis.chassis.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a few features, as {@link Weights} hands them out. Search mostly reads only their
 * score, so a sum keeps its parts as they are.
 */
public final class Features {
  /** No features at all. */
  public static final Features NONE = new Features(new int[0], new float[0], 0, null);

  private final int[] indices;
  private final float[] values;
  private final double score;
  private final @Nullable Features earlier;

  Features(int[] indices, float[] values, double score, @Nullable Features earlier) {
    this.indices = indices;
    this.values = values;
    this.score = score;
    this.earlier = earlier;
  }

  /** Returns the weighted sum of the values. */
  public double score() {
    return score;
  }

  /** Returns which features have a value, in the order in which they were given. */
  public IntStream indices() {
    IntStream own = Arrays.stream(indices);
    return earlier == null ? own : IntStream.concat(earlier.indices(), own);
  }

  /** Returns a copy of their values. */
  public float[] values() {
    float[] before = earlier == null ? new float[0] : earlier.values();
    float[] all = Arrays.copyOf(before, before.length + values.length);
    System.arraycopy(values, 0, all, before.length, values.length);
    return all;
  }

  /** Tells whether there is no value. */
  public boolean isEmpty() {
    return indices.length == 0 && earlier == null;
  }

  /** Returns these values and some others. */
  public Features plus(Features more) {
    return new Features(
        more.indices,
        more.values,
        score + more.score,
        more.earlier == null ? this : plus(more.earlier));
  }

  /** Adds the values to a full feature vector. */
  public void addTo(double[] vector) {
    if (earlier != null) {
      earlier.addTo(vector);
    }
    for (int i = 0; i < indices.length; i++) {
      vector[indices[i]] += values[i];
    }
  }
}
