package org.metataxis.chassis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantizationGridTest {
  private static final QuantizationGrid GRID = new QuantizationGrid(6, 0.25f);

  @Test
  void valuesComeOffTheStackInReverseAndWithinHalfAStep() {
    double[] values = new Random(1).doubles(10, 0, 63 * GRID.step()).toArray();
    long stack = 0;
    for (double value : values) {
      stack = GRID.push(stack, value);
    }

    for (int i = values.length - 1; i >= 0; i--, stack >>>= GRID.bits()) {
      assertThat((double) GRID.top(stack)).isCloseTo(values[i], within(GRID.step() / 2.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"-3, 0", "1000, 15.75"})
  void aValueBeyondTheGridStopsAtItsEndAndSparesItsNeighbour(double value, float stored) {
    long stack = GRID.push(GRID.push(0, 2), value);

    assertThat(GRID.top(stack)).isEqualTo(stored);
    assertThat(GRID.top(stack >>> GRID.bits())).isEqualTo(2);
  }
}
