package org.metataxis.chassis.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.base.threads.Workers;

class OptimizerTest {
  private static final double[] PLANTED = {3, -2, 1, 0, -1};

  static List<Optimizer> optimizers() {
    return List.of(new BatchMira(), new Mert(new Workers(2), 2, 3));
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void recoversPlantedWeightsWhateverTheScaleOfTheFeatures(Optimizer optimizer) {
    for (double[] scales : new double[][] {{1, 1, 1, 1, 1}, {1e-3, 1e3, 1, 50, 0.1}}) {
      CandidatePool pool = PlantedPool.of(200, 30, PLANTED, scales);
      double[] found = optimizer.optimize(pool, new double[] {1, 1, 1, 1, 1}, 7);
      double[] unscaled = IntStream.range(0, 5).mapToDouble(f -> found[f] * scales[f]).toArray();
      assertThat(
              dot(unscaled, PLANTED) / Math.sqrt(dot(unscaled, unscaled) * dot(PLANTED, PLANTED)))
          .isGreaterThan(0.99);
      assertThat(Arrays.stream(found).map(Math::abs).sum()).isCloseTo(5, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void copesWithDegenerateSentencesAndLeavesConstantFeaturesAlone(Optimizer optimizer) {
    List<String> right = List.of("a", "b", "c", "d", "e");
    CandidatePool pool =
        new CandidatePool(
            List.of(List.of(right), List.of(right), List.of(right), List.of(List.of()), List.of()));
    assertThat(optimizer.optimize(pool, new double[] {1, -9}, 1)).containsExactly(1, -9);
    pool.add(1, right, new double[] {5, 2});
    for (int s = 2; s < 5; s++) {
      pool.add(s, List.of(), new double[] {1, s});
      pool.add(s, s == 2 ? right : List.of("x"), new double[] {0, s});
    }
    assertThat(optimizer.optimize(pool, new double[] {0, -9}, 1))
        .containsExactly(new double[] {-1, -9}, within(1e-9));
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    double[] ones = {1, 1, 1, 1, 1};
    CandidatePool pool = PlantedPool.of(40, 20, PLANTED, ones);
    assertThat(new Mert(new Workers(3)).optimize(pool, ones, 5))
        .containsExactly(new Mert(new Workers(1)).optimize(pool, ones, 5));
    assertThat(new BatchMira().optimize(pool, ones, 5))
        .containsExactly(new BatchMira().optimize(pool, ones, 5))
        .isNotEqualTo(new BatchMira().optimize(pool, ones, 6));
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(f -> a[f] * b[f]).sum();
  }
}
