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
   * Adds a multiple of each of some rows, in their order. Factors of 0, which most are after {@link
   * #rectify}, cost next to nothing.
   */
  public static void addMultiples(float[] factors, IntFunction<float[]> rows, float[] sum) {
    int[] used = new int[factors.length];
    int count = 0;
    for (int k = 0; k < factors.length; k++) {
      used[count] = k;
      count += factors[k] == 0 ? 0 : 1;
    }
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      int a = used[k];
      int b = used[k + 1];
      int c = used[k + 2];
      int d = used[k + 3];
      addFour(
          factors[a],
          rows.apply(a),
          factors[b],
          rows.apply(b),
          factors[c],
          rows.apply(c),
          factors[d],
          rows.apply(d),
          sum);
    }
    for (; k < count; k++) {
      addMultiple(factors[used[k]], rows.apply(used[k]), sum);
    }
  }

  /**
   * Four rows at a time save three of four loads and stores of the sum. The JVM does not vectorize
   * a loop over more.
   */
  static void addFour(
      float a, float[] p, float b, float[] q, float c, float[] r, float d, float[] s, float[] sum) {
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
