package org.metataxis.models.tensor;

import java.util.function.IntFunction;

/** Arithmetic on rows of equal length. */
public final class RowMath {
  private static final int HALVINGS = 5;
  private static final float LEAST_EXPONENT = -20;

  private RowMath() {}

  /** Adds one row to another. */
  public static void add(float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += row[i];
    }
  }

  /** Adds a multiple of one row to another. */
  public static void addMultiple(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  /**
   * Adds a multiple of each of some rows, in their order. Four at a time save three of four loads
   * and stores of the sum.
   */
  public static void addMultiples(float[] factors, IntFunction<float[]> rows, float[] sum) {
    int k = 0;
    for (; k + 4 <= factors.length; k += 4) {
      addFour(factors, rows, k, sum);
    }
    for (; k < factors.length; k++) {
      addMultiple(factors[k], rows.apply(k), sum);
    }
  }

  private static void addFour(float[] factors, IntFunction<float[]> rows, int first, float[] sum) {
    float a = factors[first];
    float b = factors[first + 1];
    float c = factors[first + 2];
    float d = factors[first + 3];
    float[] p = rows.apply(first);
    float[] q = rows.apply(first + 1);
    float[] r = rows.apply(first + 2);
    float[] s = rows.apply(first + 3);
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + a * p[i] + b * q[i] + c * r[i] + d * s[i];
    }
  }

  /** Adds the products of two rows' values to a third. */
  static void addProduct(float[] left, float[] right, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += left[i] * right[i];
    }
  }

  /** Multiplies each value of a row by its factor. */
  static void multiply(float[] factors, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factors[i];
    }
  }

  /** Multiplies a row by a number. */
  public static void scale(float factor, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
  }

  /** Returns the dot product, of a length that four divides. Four sums keep the processor busy. */
  public static float dot(float[] left, float[] right) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < left.length; i += 4) {
      a += left[i] * right[i];
      b += left[i + 1] * right[i + 1];
      c += left[i + 2] * right[i + 2];
      d += left[i + 3] * right[i + 3];
    }
    return a + b + c + d;
  }

  /** Sets the negative values of a row to 0. */
  public static void rectify(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.max(row[i], 0);
    }
  }

  /** Turns scores into probabilities, and returns the logarithm of one of them. */
  public static float softmax(float[] scores, int chosen) {
    float own = scores[chosen];
    float highest = own;
    for (float score : scores) {
      if (score > highest) {
        highest = score;
      }
    }
    exponentiate(scores, highest);
    float sum = 0;
    for (float score : scores) {
      sum += score;
    }
    scale(1 / sum, scores);
    return own - highest - (float) StrictMath.log(sum);
  }

  /** Math.exp is not vectorized, so this takes a series for a small exponent and squares it. */
  private static void exponentiate(float[] row, float highest) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.max(row[i] - highest, LEAST_EXPONENT) * (1f / (1 << HALVINGS));
    }
    for (int i = 0; i < row.length; i++) {
      float x = row[i];
      float power = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24))));
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      row[i] = power * power;
    }
  }
}
