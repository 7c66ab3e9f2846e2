package org.metataxis.core.train;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialTuningTest {
  @ParameterizedTest
  @CsvSource({"0, 3", "0.06, 2.5", "0.15, 1.5", "1, 1"})
  void weightsGrowAsFarAsBleuFallsByATenthAtMost(double lossPerFactor, double factor) {
    assertThat(
            PartialTuning.strengthened(
                new double[] {1, 1, -2}, 3, weights -> 40 - lossPerFactor * weights[1]))
        .containsExactly(1, factor, -2 * factor);
  }
}
