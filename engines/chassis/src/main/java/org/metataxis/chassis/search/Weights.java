package org.metataxis.chassis.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The weights of a log-linear model, which also number its features. */
public final class Weights {
  /** The feature that counts target words. Every model has it. */
  public static final String WORDS = "words";

  /** The feature that holds the n-gram language model's log10 probability. Every model has it. */
  public static final String LM = "lm";

  /** The feature that holds the same over word classes, in models that have them. */
  public static final String CLASS_LM = "classLm";

  private final List<String> names;
  private final double[] values;

  /** Numbers the features in the order of the map. */
  public Weights(Map<String, Double> weights) {
    names = List.copyOf(weights.keySet());
    values = weights.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the features' names, by index. */
  public List<String> names() {
    return names;
  }

  /** Returns the index of a feature that the model must have. */
  public int index(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("The model has no feature '" + name + "'");
    }
    return index;
  }

  /** Returns the weight of a feature. */
  public double get(int index) {
    return values[index];
  }

  /** Returns a count of one for each of the named features that this model has. */
  public Features count(String... features) {
    int[] indices = Arrays.stream(features).mapToInt(names::indexOf).filter(i -> i >= 0).toArray();
    float[] ones = new float[indices.length];
    Arrays.fill(ones, 1);
    return features(indices, ones);
  }

  /** Returns a value for one feature that the model must have. */
  public Features value(String feature, double value) {
    return features(new int[] {index(feature)}, new float[] {(float) value});
  }

  /** Returns values for some features. The arrays are kept, not copied. */
  public Features features(int[] indices, float[] featureValues) {
    double score = 0;
    for (int i = 0; i < indices.length; i++) {
      score += values[indices[i]] * featureValues[i];
    }
    return new Features(indices, featureValues, score, null);
  }

  /** Returns the score of a full feature vector. */
  public double dot(double[] features) {
    double score = 0;
    for (int i = 0; i < values.length; i++) {
      score += values[i] * features[i];
    }
    return score;
  }
}
