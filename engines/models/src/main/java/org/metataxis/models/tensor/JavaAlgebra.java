package org.metataxis.models.tensor;

/** Products in plain Java, for wherever OpenBLAS does not load. */
public final class JavaAlgebra implements Algebra {
  @Override
  public float[][] multiply(Tensor left, Tensor right, Transposed transposed) {
    Tensor factors = transposed == Transposed.LEFT ? transpose(left) : left;
    Tensor summed = transposed == Transposed.RIGHT ? transpose(right) : right;
    float[][] product = new float[factors.size()][summed.columns()];
    for (int row = 0; row < product.length; row++) {
      RowMath.addMultiples(factors.row(row), summed::row, product[row]);
    }
    return product;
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
