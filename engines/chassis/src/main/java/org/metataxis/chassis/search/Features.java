package org.metataxis.chassis.search;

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

  /** Returns these values and some others. */
  public Features plus(Features more) {
    int size = indices.length + more.indices.length;
    int[] allIndices = Arrays.copyOf(indices, size);
    float[] allValues = Arrays.copyOf(values, size);
    System.arraycopy(more.indices, 0, allIndices, indices.length, more.indices.length);
    System.arraycopy(more.values, 0, allValues, indices.length, more.indices.length);
    return new Features(allIndices, allValues, score + more.score);
  }

  /** Adds the values to a full feature vector. */
  public void addTo(double[] vector) {
    for (int i = 0; i < indices.length; i++) {
      vector[indices[i]] += values[i];
    }
  }
}
