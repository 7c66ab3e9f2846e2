package org.metataxis.models.tensor;

/**
 * Products in plain Java, which the JVM turns into vector instructions. Each value is summed in the
 * order of the definition, so it is the same on every machine. For the few rows of a translation
 * this is also faster than OpenBLAS, which first repacks the whole matrix.
 */
public final class JavaAlgebra implements Algebra {
  /** A matrix of up to so many values stays in a processor's second-level cache. */
  private static final int CACHED_VALUES = 100_000;

  /** A larger one is read once for so many rows, whose sums stay in the cache meanwhile. */
  private static final int ROWS_AT_ONCE = 16;

  @Override
  public float[][] multiply(Tensor left, Tensor right, Transposed transposed) {
    Tensor factors = transposed == Transposed.LEFT ? left.transposed() : left;
    Tensor summed = transposed == Transposed.RIGHT ? right.transposed() : right;
    float[][] product = new float[factors.size()][summed.columns()];
    if (summed.size() * summed.columns() <= CACHED_VALUES || summed.size() % 4 != 0) {
      for (int row = 0; row < product.length; row++) {
        RowMath.addMultiples(factors.row(row), summed::row, product[row]);
      }
    } else {
      for (int first = 0; first < product.length; first += ROWS_AT_ONCE) {
        addRows(factors, summed, first, Math.min(first + ROWS_AT_ONCE, product.length), product);
      }
    }
    return product;
  }

  private static void addRows(Tensor factors, Tensor summed, int from, int to, float[][] product) {
    for (int k = 0; k < summed.size(); k += 4) {
      float[] p = summed.row(k);
      float[] q = summed.row(k + 1);
      float[] r = summed.row(k + 2);
      float[] s = summed.row(k + 3);
      for (int row = from; row < to; row++) {
        float[] own = factors.row(row);
        RowMath.addFour(own[k], p, own[k + 1], q, own[k + 2], r, own[k + 3], s, product[row]);
      }
    }
  }
}
