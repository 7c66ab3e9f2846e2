package org.metataxis.chassis.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LogisticFitTest {
  @Test
  void findsPlantedWeightsWhateverTheScaleOfAnInputAndIgnoresAConstantOne() {
    Random random = new Random(1);
    double[][] inputs =
        Stream.generate(
                () ->
                    new double[] {
                      1, 50 + 10 * random.nextGaussian(), random.nextGaussian() / 100, 7
                    })
            .limit(3000)
            .toArray(double[][]::new);
    double[] targets =
        Arrays.stream(inputs)
            .mapToDouble(row -> 1 / (1 + Math.exp(-(-2 + 0.05 * row[1] - 40 * row[2]))))
            .toArray();

    double[] weights = LogisticFit.weights(inputs, targets, 5);

    assertThat(weights[0]).isCloseTo(-2, within(0.1));
    assertThat(weights[1]).isCloseTo(0.05, within(0.002));
    assertThat(weights[2]).isCloseTo(-40, within(1.0));
    assertThat(weights[3]).isZero();
  }
}
