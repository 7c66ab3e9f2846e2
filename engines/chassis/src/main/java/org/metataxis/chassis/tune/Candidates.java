package org.metataxis.chassis.tune;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.BleuReferences;

/**
 * The candidates of one sentence, without their words. Only differences between them matter, so
 * features are stored relative to the first candidate: one column of floats for each feature that
 * varies, which makes scoring a vectorized loop.
 */
final class Candidates {
  /** Stands for the empty translation of a sentence without candidates. */
  static final int NONE = -1;

  private static final int FIRST_CAPACITY = 16;
  private static final float[] CONSTANT = {};

  private final BleuReferences references;
  private final LongOpenHashSet fingerprints = new LongOpenHashSet();

  // Many candidates look the same to BLEU. They share an outcome: one row of statistics.
  private final Long2IntOpenHashMap outcomeIds = new Long2IntOpenHashMap();
  private final IntArrayList outcomeStatistics = new IntArrayList();
  private int[] outcomes = new int[FIRST_CAPACITY];

  private double[] origin = {};
  private float[][] columns = {};
  private int size;

  Candidates(BleuReferences references) {
    this.references = references;
  }

  boolean add(List<String> tokens, double[] features) {
    requireUsable(features);
    if (!fingerprints.add(fingerprint(tokens, features))) {
      return false;
    }
    if (size == 0) {
      origin = features.clone();
      columns = new float[features.length][];
      Arrays.fill(columns, CONSTANT);
    } else if (size == outcomes.length) {
      grow();
    }
    for (int f = 0; f < features.length; f++) {
      float difference = (float) features[f] - (float) origin[f];
      if (difference != 0) {
        if (!varies(f)) {
          columns[f] = new float[outcomes.length];
        }
        columns[f][size] = difference;
      }
    }
    outcomes[size++] = outcomeOf(references.statistics(tokens));
    return true;
  }

  int size() {
    return size;
  }

  boolean varies(int feature) {
    return size > 0 && columns[feature].length > 0;
  }

  double feature(int candidate, int feature) {
    return varies(feature) ? columns[feature][candidate] : 0;
  }

  /** Writes each candidate's model score, relative to the first's, to {@code scores}. */
  void score(double[] weights, float[] scores) {
    requireUsable(weights);
    Arrays.fill(scores, 0, size, 0);
    for (int f = 0; f < weights.length; f++) {
      if (weights[f] != 0 && varies(f)) {
        addScaled(columns[f], (float) weights[f], scores, size);
      }
    }
  }

  /** Returns the earliest candidate with the highest score, or {@link #NONE}. */
  int best(float[] scores) {
    int best = size == 0 ? NONE : 0;
    for (int c = 1; c < size; c++) {
      if (scores[c] > scores[best]) {
        best = c;
      }
    }
    return best;
  }

  /** Adds a multiple of a candidate's BLEU statistics to {@code total}. */
  void addStatistics(int candidate, int times, double[] total) {
    if (candidate == NONE) {
      total[Bleu.REFERENCE_LENGTH] +=
          times * references.statistics(List.of())[Bleu.REFERENCE_LENGTH];
      return;
    }
    for (int k = 0; k < Bleu.STATISTICS; k++) {
      total[k] += times * statistic(outcomes[candidate], k);
    }
  }

  /** Returns, for each candidate, BLEU of the background corpus with that candidate added. */
  IntToDoubleFunction bleuWithin(double[] background) {
    double[] bleu = new double[outcomeIds.size()];
    double[] total = new double[Bleu.STATISTICS];
    for (int outcome = 0; outcome < bleu.length; outcome++) {
      for (int k = 0; k < Bleu.STATISTICS; k++) {
        total[k] = background[k] + statistic(outcome, k);
      }
      bleu[outcome] = Bleu.of(total);
    }
    return candidate -> bleu[outcomes[candidate]];
  }

  private double statistic(int outcome, int index) {
    return outcomeStatistics.getInt(outcome * Bleu.STATISTICS + index);
  }

  private int outcomeOf(double[] statistics) {
    long key = fingerprint(List.of(), statistics);
    if (!outcomeIds.containsKey(key)) {
      outcomeIds.put(key, outcomeIds.size());
      for (double statistic : statistics) {
        outcomeStatistics.add((int) statistic);
      }
    }
    return outcomeIds.get(key);
  }

  private void grow() {
    outcomes = Arrays.copyOf(outcomes, size + Math.max(FIRST_CAPACITY, size / 8));
    for (int f = 0; f < columns.length; f++) {
      if (varies(f)) {
        columns[f] = Arrays.copyOf(columns[f], outcomes.length);
      }
    }
  }

  private void requireUsable(double[] values) {
    if (size > 0 && values.length != origin.length) {
      throw new IllegalArgumentException(
          "expected values for " + origin.length + " features, not " + values.length);
    }
    for (int f = 0; f < values.length; f++) {
      if (!Float.isFinite((float) values[f])) {
        throw new IllegalArgumentException("the value for feature " + f + " is " + values[f]);
      }
    }
  }

  private static void addScaled(float[] column, float weight, float[] scores, int size) {
    for (int c = 0; c < size; c++) {
      scores[c] += weight * column[c];
    }
  }

  /** With 64 bits, the chance of a collision among 2,000 candidates is about 1 in 10^13. */
  private static long fingerprint(List<String> tokens, double[] values) {
    long hash = 1;
    for (String token : tokens) {
      for (int i = 0; i < token.length(); i++) {
        hash = HashCommon.mix(hash + token.charAt(i));
      }
      hash = HashCommon.mix(~hash);
    }
    for (double value : values) {
      // Adding zero turns -0 into 0.
      hash = HashCommon.murmurHash3(hash + Float.floatToIntBits((float) value + 0f));
    }
    return hash;
  }
}
