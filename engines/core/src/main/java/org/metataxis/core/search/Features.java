package org.metataxis.core.search;

import java.util.Arrays;

/**
 * The values of a few features, as {@link Weights} hands them out.
 *
 * @param indices which features
 * @param values their values
 * @param score their weighted sum
 */
public record Features(int[] indices, float[] values, double score) {
  /** No features at all. */
  public static final Features NONE = new Features(new int[0], new float[0], 0);

  /** Returns these features together with others. */
  public Features plus(Features other) {
    if (indices.length == 0 || other.indices.length == 0) {
      return indices.length == 0 ? other : this;
    }
    int[] allIndices = Arrays.copyOf(indices, indices.length + other.indices.length);
    float[] allValues = Arrays.copyOf(values, allIndices.length);
    System.arraycopy(other.indices, 0, allIndices, indices.length, other.indices.length);
    System.arraycopy(other.values, 0, allValues, indices.length, other.indices.length);
    return new Features(allIndices, allValues, score + other.score);
  }

  /** Adds the values to a full feature vector. */
  public void addTo(double[] vector) {
    for (int i = 0; i < indices.length; i++) {
      vector[indices[i]] += values[i];
    }
  }
}
