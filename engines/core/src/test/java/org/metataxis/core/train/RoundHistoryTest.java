package org.metataxis.core.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metataxis.core.train.TuningRounds.Tuned;

class RoundHistoryTest {
  /** The weight of each round is its number. */
  private static RoundHistory of(double... scores) {
    RoundHistory history = new RoundHistory();
    for (int round = 0; round < scores.length; round++) {
      history.add(new Tuned(Map.of("w", (double) round), scores[round]));
    }
    return history;
  }

  @Test
  void theGoodRoundsAreAveragedAndTheBadOnesLeftOut() {
    assertThat(of(10, 20, 15, 19.9).settle(mean -> 19.95))
        .isEqualTo(new Tuned(Map.of("w", 2.0), 19.95));
  }

  @Test
  void aMeanThatIsClearlyWorseGivesWayToTheBestRound() {
    assertThat(of(10, 20, 19.9).settle(mean -> 19)).isEqualTo(new Tuned(Map.of("w", 1.0), 20));
  }

  @Test
  void tuningNeverEndsBelowItsStart() {
    assertThat(of(20, 19.9).settle(mean -> 19.95)).isEqualTo(new Tuned(Map.of("w", 0.0), 20));
  }
}
