package org.metataxis.models.neural;

import java.util.Arrays;
import org.metataxis.models.tensor.RowMath;

/** Products in plain Java, which are the same on every machine. */
final class JavaProducts implements Products {
  @Override
  public void multiply(
      float[] left, float[] right, Transposed transposed, Sizes sizes, float[] result) {
    // The compiler vectorizes a loop only over arrays that share their index, so rows are copied
    // out.
    float[][] rows = new float[sizes.inner()][sizes.columns()];
    for (int k = 0; k < rows.length; k++) {
      for (int column = 0; column < sizes.columns(); column++) {
        rows[k][column] =
            right[
                transposed == Transposed.RIGHT
                    ? column * sizes.inner() + k
                    : k * sizes.columns() + column];
      }
    }
    float[] sum = new float[sizes.columns()];
    for (int row = 0; row < sizes.rows(); row++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < rows.length; k++) {
        float factor =
            left[transposed == Transposed.LEFT ? k * sizes.rows() + row : row * sizes.inner() + k];
        if (factor != 0) {
          RowMath.addMultiple(factor, rows[k], sum);
        }
      }
      System.arraycopy(sum, 0, result, row * sum.length, sum.length);
    }
  }
}
