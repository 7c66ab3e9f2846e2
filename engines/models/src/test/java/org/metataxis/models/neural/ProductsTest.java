package org.metataxis.models.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metataxis.core.work.Progress;
import org.metataxis.models.neural.Products.Sizes;
import org.metataxis.models.neural.Products.Transposed;

class ProductsTest {
  private static final Sizes SIZES = new Sizes(7, 33, 19);

  @ParameterizedTest
  @EnumSource(Transposed.class)
  void bothPathsGiveTheDefinition(Transposed transposed) {
    float[] left = random(SIZES.rows() * SIZES.inner());
    float[] right = random(SIZES.inner() * SIZES.columns());

    for (Products products : List.of(new JavaProducts(), Products.fastest(Progress.SILENT))) {
      float[] result = random(SIZES.rows() * SIZES.columns());
      products.multiply(left, right, transposed, SIZES, result);

      for (int cell = 0; cell < result.length; cell++) {
        int row = cell / SIZES.columns();
        int column = cell % SIZES.columns();
        double sum =
            IntStream.range(0, SIZES.inner())
                .mapToDouble(
                    k ->
                        left[
                                transposed == Transposed.LEFT
                                    ? k * SIZES.rows() + row
                                    : row * SIZES.inner() + k]
                            * right[
                                transposed == Transposed.RIGHT
                                    ? column * SIZES.inner() + k
                                    : k * SIZES.columns() + column])
                .sum();
        assertThat((double) result[cell]).isCloseTo(sum, within(1e-4));
      }
    }
  }

  private static float[] random(int size) {
    Random random = new Random(size);
    float[] values = new float[size];
    for (int i = 0; i < size; i++) {
      values[i] = random.nextFloat(-1, 1);
    }
    return values;
  }
}
