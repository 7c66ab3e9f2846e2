package org.metataxis.chassis.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.base.threads.Workers;

class CandidatePoolTest {
  private static final List<String> RIGHT = List.of("a", "b", "c", "d");

  @Test
  void dropsOnlyCandidatesWithTheSameTokensAndFeatures() {
    CandidatePool pool = new CandidatePool(List.of(List.of(RIGHT)));
    assertThat(pool.add(0, List.of("a", "b"), new double[] {0.3, 0})).isTrue();
    assertThat(pool.add(0, List.of("a", "b"), new double[] {0.1 + 0.2, -0.0})).isFalse();
    assertThat(pool.add(0, List.of("ab"), new double[] {0.3, 0})).isTrue();
    assertThat(pool.add(0, List.of("a", "b"), new double[] {0, 0.3})).isTrue();
    assertThat(pool.size()).isEqualTo(3);
  }

  @Test
  void scoresThePreferredCandidatesAndChargesForUntranslatedSentences() {
    CandidatePool pool = new CandidatePool(Collections.nCopies(50, List.of(RIGHT)));
    new Workers(4)
        .forEach(
            25,
            s -> {
              for (int c = 0; c <= 100; c++) {
                pool.add(s, c == 100 ? RIGHT : List.of("x"), new double[] {c});
              }
            });
    assertThat(pool.bleu(new double[] {1})).isCloseTo(100 / Math.E, within(1e-9));
    assertThat(pool.bleu(new double[] {-1})).isZero();
  }

  @Test
  void oneWeightIsMovedToWhereTheRightCandidateWins() {
    CandidatePool pool = new CandidatePool(List.of(List.of(RIGHT)));
    pool.add(0, List.of("x"), new double[] {0, 0});
    pool.add(0, RIGHT, new double[] {-2, 1});
    pool.add(0, List.of("y"), new double[] {-6, 2});

    assertThat(pool.bestWeight(new double[] {1, 0}, 1)).isStrictlyBetween(2.0, 4.0);
  }

  @Test
  void refusesUnusableFeatures() {
    CandidatePool pool = new CandidatePool(List.of(List.of(RIGHT)));
    pool.add(0, RIGHT, new double[] {1});
    assertThatThrownBy(() -> pool.add(0, RIGHT, new double[] {Double.NaN}))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> pool.bleu(new double[2])).hasMessageContaining("not 2");
  }
}
