package org.metataxis.models.maxent;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedFile;

/** A trained classifier. It is immutable. */
public final class MaxEnt {
  private static final String KIND = "maxent";

  private final int outcomes;
  private final long[] features;
  private final float[] weights;
  private final Long2IntOpenHashMap indices;

  /** Takes the weights by feature, then by outcome. */
  MaxEnt(int outcomes, long[] features, float[] weights) {
    this.outcomes = outcomes;
    this.features = features;
    this.weights = weights;
    this.indices = index(features);
  }

  static Long2IntOpenHashMap index(long[] features) {
    Long2IntOpenHashMap indices =
        new Long2IntOpenHashMap(features, IntStream.range(0, features.length).toArray());
    indices.defaultReturnValue(-1);
    return indices;
  }

  /** Names the feature that a template has these two values. */
  public static long feature(int template, int first, int second) {
    return ((long) template << 56) ^ ((long) first << 28) ^ second;
  }

  /** Returns the natural logarithm of each outcome's probability. Unknown features say nothing. */
  public double[] logProbabilities(long[] present) {
    double[] scores = new double[outcomes];
    for (long feature : present) {
      int index = indices.get(feature);
      for (int outcome = 0; index >= 0 && outcome < outcomes; outcome++) {
        scores[outcome] += weights[index * outcomes + outcome];
      }
    }
    normalize(scores);
    return scores;
  }

  /** Turns scores into log probabilities. */
  static void normalize(double[] scores) {
    double max = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      max = Math.max(max, score);
    }
    double sum = 0;
    for (double score : scores) {
      sum += score == max ? 1 : StrictMath.exp(score - max);
    }
    double logSum = max + StrictMath.log(sum);
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= logSum;
    }
  }

  /** Saves the numbers of outcomes and of features, the features, and the weights. */
  public void write(Path file) {
    try (BinaryWriter out = new BinaryWriter(file, KIND)) {
      out.putInt(outcomes);
      out.putInt(features.length);
      Arrays.stream(features).forEach(out::putLong);
      for (float weight : weights) {
        out.putFloat(weight);
      }
    }
  }

  /** Loads a saved classifier. */
  public static MaxEnt read(Path file) {
    try (MappedFile in = MappedFile.open(file, KIND)) {
      int outcomes = in.getInt(0);
      long[] features = new long[in.getInt(Integer.BYTES)];
      Arrays.setAll(features, i -> in.getLong((i + 1L) * Long.BYTES));
      float[] weights = new float[features.length * outcomes];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = in.getFloat((features.length + 1L) * Long.BYTES + (long) i * Float.BYTES);
      }
      return new MaxEnt(outcomes, features, weights);
    }
  }
}
