package org.metataxis.models.tensor;

import java.nio.FloatBuffer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Products by OpenBLAS. It gets one thread, or the order of sums would depend on their number. */
final class BlasAlgebra implements Algebra {
  /** Up to so many multiplications, OpenBLAS takes its routines for small matrices. */
  private static final int SMALL_PRODUCT = 1_000_000;

  /** For the left factor, the right one and the result. */
  private final FloatBuffer[] buffers = {
    NativeCopy.allocate(0), NativeCopy.allocate(0), NativeCopy.allocate(0)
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
    float[][] product = new float[rows][columns];
    if (rows == 0 || inner == 0 || columns == 0) {
      return product;
    }
    FloatBuffer result = buffer(2, rows * columns);
    NativeCopy kept = right.nativeCopy();
    if (kept != null && kept.inPanels()) {
      multiplyByPanels(left, kept.values(), columns, result);
    } else {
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
    }
    for (int row = 0; row < rows; row++) {
      result.get(row * columns, product[row]);
    }
    return product;
  }

  private void multiplyByPanels(Tensor left, FloatBuffer panels, int columns, FloatBuffer result) {
    int inner = left.columns();
    int mostRows = Math.max(1, SMALL_PRODUCT / (inner * NativeCopy.PANEL));
    FloatBuffer factors = outsideHeap(left, 0);
    for (int first = 0; first < columns; first += NativeCopy.PANEL) {
      int width = Math.min(NativeCopy.PANEL, columns - first);
      for (int row = 0; row < left.size(); row += mostRows) {
        openblas_nolapack.cblas_sgemm(
            openblas_nolapack.CblasRowMajor,
            flag(false),
            flag(false),
            Math.min(mostRows, left.size() - row),
            width,
            inner,
            1,
            from(factors, row * inner),
            inner,
            from(panels, first * inner),
            width,
            0,
            from(result, row * columns + first),
            columns);
      }
    }
  }

  private static FloatBuffer from(FloatBuffer values, int start) {
    return values.slice(start, values.capacity() - start);
  }

  private FloatBuffer outsideHeap(Tensor factor, int slot) {
    NativeCopy kept = factor.nativeCopy();
    if (kept != null) {
      return kept.values();
    }
    FloatBuffer copy = buffer(slot, factor.size() * factor.columns());
    for (int row = 0; row < factor.size(); row++) {
      copy.put(row * factor.columns(), factor.row(row));
    }
    return copy;
  }

  private FloatBuffer buffer(int slot, int values) {
    if (buffers[slot].capacity() < values) {
      buffers[slot] = NativeCopy.allocate(2 * values);
    }
    return buffers[slot];
  }

  private static int flag(boolean transposed) {
    return transposed ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans;
  }
}
