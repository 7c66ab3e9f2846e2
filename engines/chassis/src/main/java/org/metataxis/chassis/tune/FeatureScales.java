package org.metataxis.chassis.tune;

import java.util.Arrays;
import java.util.Random;

/**
 * The natural unit of each weight: the one at which its feature spreads a sentence's scores by a
 * standard deviation of 1. Steps measured in these units do not depend on how features are scaled.
 */
final class FeatureScales {
  private final CandidatePool pool;
  private final double[] units;

  FeatureScales(CandidatePool pool, int features) {
    this.pool = pool;
    units = new double[features];
    for (int f = 0; f < features; f++) {
      double[] axis = new double[features];
      axis[f] = 1;
      double spread = spread(axis);
      units[f] = spread == 0 ? 0 : 1 / spread;
    }
  }

  /** Returns the unit of a weight, or 0 if the pool says nothing about it. */
  double unit(int feature) {
    return units[feature];
  }

  /** Returns a normally distributed vector over the features that vary. */
  double[] randomVector(Random random) {
    return Arrays.stream(units).map(unit -> unit * random.nextGaussian()).toArray();
  }

  /** Scales weights so that they spread a sentence's scores by a standard deviation of 1. */
  double[] standardize(double[] weights) {
    double spread = spread(weights);
    return Arrays.stream(weights).map(weight -> spread == 0 ? 0 : weight / spread).toArray();
  }

  /**
   * Gives the weights of varying features the L1 norm they have in {@code start}; keeps the rest.
   */
  double[] rescale(double[] weights, double[] start) {
    double norm = norm(weights);
    double wanted = norm(start);
    double factor = norm == 0 ? 0 : (wanted == 0 ? 1 : wanted) / norm;
    double[] scaled = new double[units.length];
    Arrays.setAll(scaled, f -> units[f] == 0 || norm == 0 ? start[f] : factor * weights[f]);
    return scaled;
  }

  private double norm(double[] weights) {
    double norm = 0;
    for (int f = 0; f < units.length; f++) {
      norm += units[f] == 0 ? 0 : Math.abs(weights[f]);
    }
    return norm;
  }

  /**
   * Returns how widely the weights spread a sentence's scores. Sentences whose scores are all equal
   * are left out, or a rare feature would get a huge unit.
   */
  private double spread(double[] weights) {
    float[] scores = pool.newScores();
    double variances = 0;
    int sentences = 0;
    for (Candidates candidates : pool.sentences()) {
      candidates.score(weights, scores);
      int size = candidates.size();
      double sum = 0;
      double squares = 0;
      for (int c = 0; c < size; c++) {
        double score = scores[c];
        sum += score;
        squares += score * score;
      }
      if (squares > 0) {
        variances += (squares - sum * sum / size) / size;
        sentences++;
      }
    }
    return sentences == 0 ? 0 : Math.sqrt(variances / sentences);
  }
}
