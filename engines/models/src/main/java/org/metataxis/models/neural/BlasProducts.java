package org.metataxis.models.neural;

import org.bytedeco.openblas.global.openblas_nolapack;

/** Products by OpenBLAS. It gets one thread, or the order of sums would depend on their number. */
final class BlasProducts implements Products {
  BlasProducts() {
    openblas_nolapack.blas_set_num_threads(1);
  }

  @Override
  public void multiply(
      float[] left, float[] right, Transposed transposed, Sizes sizes, float[] result) {
    boolean turnLeft = transposed == Transposed.LEFT;
    boolean turnRight = transposed == Transposed.RIGHT;
    openblas_nolapack.cblas_sgemm(
        openblas_nolapack.CblasRowMajor,
        flag(turnLeft),
        flag(turnRight),
        sizes.rows(),
        sizes.columns(),
        sizes.inner(),
        1,
        left,
        turnLeft ? sizes.rows() : sizes.inner(),
        right,
        turnRight ? sizes.inner() : sizes.columns(),
        0,
        result,
        sizes.columns());
  }

  private static int flag(boolean transposed) {
    return transposed ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans;
  }
}
