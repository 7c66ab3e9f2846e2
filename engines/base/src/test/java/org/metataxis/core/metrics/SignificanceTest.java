package org.metataxis.core.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  @Test
  void signTestCountsWinsWhicheverWayTheMetricPoints() {
    for (Metric metric : List.of(new Bleu(Tokenization.NONE, false), new Chrf(false), new Ter())) {
      assertThat(SignTest.of(rightOn(metric, 0, 10), rightOn(metric, 5, 40)))
          .isEqualTo(new SignTest(30, 5, 65));
    }
  }

  @Test
  void signTestIsBinomial() {
    assertThat(new SignTest(8, 2, 5).pValue()).isCloseTo(2 * (1 + 10 + 45) / 1024.0, within(1e-12));
    assertThat(new SignTest(0, 0, 5).pValue()).isEqualTo(1);
    // The normal approximation with continuity correction: z = 99.5 / 50.
    assertThat(new SignTest(5100, 4900, 0).pValue()).isCloseTo(0.0466, within(1e-4));
  }

  @Test
  void bootstrapAgreesWithTheNormalApproximation() {
    Evaluation baseline = rightOn(new Ter(), 0, 20);
    Evaluation system = rightOn(new Ter(), 20, 50);
    PairedBootstrap result = PairedBootstrap.of(baseline, system, 4000, 1);
    // A sentence changes TER by -20, 20 or 0 with probability 0.3, 0.2 or 0.5: mean -2, error 1.4.
    assertThat(result.difference()).isCloseTo(-2, within(1e-9));
    assertThat(result.low()).isCloseTo(-2 - 1.96 * 1.4, within(0.3));
    assertThat(result.high()).isCloseTo(-2 + 1.96 * 1.4, within(0.3));
    assertThat(result.pValue()).isCloseTo(0.153, within(0.03));
    assertThat(PairedBootstrap.of(baseline, system, 4000, 1)).isEqualTo(result);
  }

  @Test
  void aSystemDoesNotDifferFromItself() {
    Evaluation system = rightOn(new Ter(), 0, 20);
    assertThat(PairedBootstrap.of(system, system, 100, 1))
        .isEqualTo(new PairedBootstrap(0, 0, 0, 1));
  }

  private static Evaluation rightOn(Metric metric, int from, int to) {
    List<String> hypotheses =
        IntStream.range(0, 100)
            .mapToObj(i -> i >= from && i < to ? "a b c d e" : "a b c d x")
            .toList();
    return Evaluation.of(metric, hypotheses, Collections.nCopies(100, List.of("a b c d e")));
  }
}
