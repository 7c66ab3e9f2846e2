package org.metataxis.models.tensor;

import java.nio.FloatBuffer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Products by OpenBLAS. It gets one thread, or the order of sums would depend on their number. */
final class BlasAlgebra implements Algebra {
  /** OpenBLAS first repacks the right factor, which takes as long as so many rows in plain Java. */
  private static final int FEW_ROWS = 16;

  private final Algebra plain = new JavaAlgebra();

  /** For the left factor, the right one and the result. */
  private final FloatBuffer[] buffers = {
    Parameter.allocate(0), Parameter.allocate(0), Parameter.allocate(0)
  };

  BlasAlgebra() {
    openblas_nolapack.blas_set_num_threads(1);
  }

  @Override
  public float[][] multiply(Tensor left, Tensor right, Transposed transposed) {
    boolean turnLeft = transposed == Transposed.LEFT;
    boolean turnRight = transposed == Transposed.RIGHT;
    int rows = turnLeft ? left.columns() : left.size();
    int inner = turnLeft ? left.size() : left.columns();
    int columns = turnRight ? right.size() : right.columns();
    if (rows <= FEW_ROWS && !turnLeft) {
      return plain.multiply(left, right, transposed);
    }
    float[][] product = new float[rows][columns];
    if (rows == 0 || inner == 0) {
      return product;
    }
    FloatBuffer result = buffer(2, rows * columns);
    openblas_nolapack.cblas_sgemm(
        openblas_nolapack.CblasRowMajor,
        flag(turnLeft),
        flag(turnRight),
        rows,
        columns,
        inner,
        1,
        outsideHeap(left, 0),
        left.columns(),
        outsideHeap(right, 1),
        right.columns(),
        0,
        result,
        columns);
    for (int row = 0; row < rows; row++) {
      result.get(row * columns, product[row]);
    }
    return product;
  }

  private FloatBuffer outsideHeap(Tensor factor, int slot) {
    FloatBuffer kept = factor.nativeCopy();
    if (kept != null) {
      return kept;
    }
    FloatBuffer copy = buffer(slot, factor.size() * factor.columns());
    for (int row = 0; row < factor.size(); row++) {
      copy.put(row * factor.columns(), factor.row(row));
    }
    return copy;
  }

  private FloatBuffer buffer(int slot, int values) {
    if (buffers[slot].capacity() < values) {
      buffers[slot] = Parameter.allocate(2 * values);
    }
    return buffers[slot];
  }

  private static int flag(boolean transposed) {
    return transposed ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans;
  }
}
