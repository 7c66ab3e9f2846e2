package org.metataxis.core.search;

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

  /** Adds the values to a full feature vector. */
  public void addTo(double[] vector) {
    for (int i = 0; i < indices.length; i++) {
      vector[indices[i]] += values[i];
    }
  }
}
