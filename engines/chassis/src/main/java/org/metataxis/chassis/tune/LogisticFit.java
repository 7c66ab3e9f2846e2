package org.metataxis.chassis.tune;

import java.util.Arrays;

/**
 * Fits a logistic curve to values between 0 and 1, by gradient descent with a penalty on large
 * weights.
 */
public final class LogisticFit {
  private static final int STEPS = 1000;

  private LogisticFit() {}

  /**
   * Returns the weight of each input.
   *
   * @param inputs a row for each example, whose first value is 1
   * @param penalty on half the square of each weight, for inputs of variance 1
   */
  public static double[] weights(double[][] inputs, double[] targets, double penalty) {
    int count = inputs[0].length;
    double[] means = new double[count];
    double[] scales = new double[count];
    scales[0] = 1;
    for (int i = 1; i < count; i++) {
      int input = i;
      means[i] = Arrays.stream(inputs).mapToDouble(row -> row[input]).average().orElseThrow();
      double variance =
          Arrays.stream(inputs)
              .mapToDouble(row -> StrictMath.pow(row[input] - means[input], 2))
              .average()
              .orElseThrow();
      scales[i] = variance < 1e-12 ? 0 : 1 / Math.sqrt(variance);
    }
    double[][] standard = new double[inputs.length][count];
    for (int example = 0; example < inputs.length; example++) {
      for (int i = 0; i < count; i++) {
        standard[example][i] = (inputs[example][i] - means[i]) * scales[i];
      }
    }
    double[] weights = descend(standard, targets, penalty);
    for (int i = 1; i < count; i++) {
      weights[i] *= scales[i];
      weights[0] -= weights[i] * means[i];
    }
    return weights;
  }

  /**
   * The loss of standardized inputs curves by at most a quarter for each, which bounds a safe step.
   */
  private static double[] descend(double[][] inputs, double[] targets, double penalty) {
    double[] weights = new double[inputs[0].length];
    double rate = 1 / (inputs.length * weights.length / 4.0 + penalty);
    for (int step = 0; step < STEPS; step++) {
      double[] gradient = new double[weights.length];
      for (int example = 0; example < inputs.length; example++) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += weights[i] * inputs[example][i];
        }
        double error = 1 / (1 + StrictMath.exp(-sum)) - targets[example];
        for (int i = 0; i < weights.length; i++) {
          gradient[i] += error * inputs[example][i];
        }
      }
      for (int i = 0; i < weights.length; i++) {
        weights[i] -= rate * (gradient[i] + (i == 0 ? 0 : penalty * weights[i]));
      }
    }
    return weights;
  }
}
