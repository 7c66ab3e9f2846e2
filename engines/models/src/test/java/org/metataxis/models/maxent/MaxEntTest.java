package org.metataxis.models.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaxEntTest {
  private static final long[] A = {MaxEnt.feature(1, 3, 0)};
  private static final List<Example> SIX_THREE_ONE =
      IntStream.range(0, 100).mapToObj(i -> new Example(i < 60 ? 0 : i < 90 ? 1 : 2, A)).toList();

  @Test
  void underAFlatPriorTheProbabilitiesAreTheRelativeFrequencies(@TempDir Path directory) {
    new MaxEntTrainer(1e3, 200, 1).train(3, SIX_THREE_ONE).write(directory.resolve("m"));

    assertThat(
            Arrays.stream(MaxEnt.read(directory.resolve("m")).logProbabilities(A))
                .map(Math::exp)
                .toArray())
        .containsExactly(new double[] {0.6, 0.3, 0.1}, within(0.01));
  }

  /**
   * At the optimum, each outcome's observed count exceeds the expected one by weight over variance.
   */
  @Test
  void aGaussianPriorPullsThemTogetherByTheRightAmount() {
    double variance = 0.05;

    double[] logProbs =
        new MaxEntTrainer(variance, 200, 1).train(3, SIX_THREE_ONE).logProbabilities(A);

    double surplus = (60 - 100 * Math.exp(logProbs[0])) - (10 - 100 * Math.exp(logProbs[2]));
    assertThat(logProbs[0] - logProbs[2]).isCloseTo(variance * surplus, within(0.03));
  }
}
