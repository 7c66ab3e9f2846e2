package org.metataxis.models.sentence.tensor;

/** Products in plain Java, for wherever OpenBLAS does not load. */
public final class JavaAlgebra implements Algebra {
  @Override
  public float[][] multiply(Tensor left, Tensor right, Transposed transposed) {
    Tensor factors = transposed == Transposed.LEFT ? transpose(left) : left;
    Tensor summed = transposed == Transposed.RIGHT ? transpose(right) : right;
    float[][] product = new float[factors.size()][summed.columns()];
    for (int row = 0; row < product.length; row++) {
      float[] weights = factors.row(row);
      int k = 0;
      for (; k + 4 <= weights.length; k += 4) {
        addFour(weights, summed, k, product[row]);
      }
      for (; k < weights.length; k++) {
        RowMath.addMultiple(weights[k], summed.row(k), product[row]);
      }
    }
    return product;
  }

  /** Four rows at a time save three of four loads and stores of the sum. */
  private static void addFour(float[] weights, Tensor summed, int first, float[] sum) {
    float a = weights[first];
    float b = weights[first + 1];
    float c = weights[first + 2];
    float d = weights[first + 3];
    float[] p = summed.row(first);
    float[] q = summed.row(first + 1);
    float[] r = summed.row(first + 2);
    float[] s = summed.row(first + 3);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
    }
  }

  private static Tensor transpose(Tensor matrix) {
    float[][] turned = new float[matrix.columns()][matrix.size()];
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < turned.length; column++) {
        turned[column][row] = matrix.row(row)[column];
      }
    }
    return new Tensor(turned, matrix.size());
  }
}
