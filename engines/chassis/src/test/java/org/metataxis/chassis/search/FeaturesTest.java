package org.metataxis.chassis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  private final Weights weights = new Weights(new TreeMap<>(Map.of("a", 2.0, "b", 3.0)));

  @Test
  void aSumOfSumsHasEveryValueOnce() {
    Features sum =
        weights
            .value("a", 1)
            .plus(weights.value("b", 10))
            .plus(weights.value("b", 100).plus(weights.value("a", 1000)));
    double[] vector = new double[2];

    sum.addTo(vector);

    assertThat(vector).containsExactly(1001, 110);
    assertThat(sum.indices()).containsExactly(0, 1, 1, 0);
    assertThat(sum.values()).containsExactly(1, 10, 100, 1000);
    assertThat(sum.score()).isEqualTo(weights.dot(vector));
  }
}
