package org.metataxis.parser.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PerceptronTest {
  private static Clues clues(int number) {
    Clues clues = new Clues();
    clues.add(number % 3);
    clues.add(number % 7);
    return clues;
  }

  @Test
  void itLearnsTheClueThatDecidesAndAppliesItToNewCombinations() {
    List<Integer> seen = IntStream.range(0, 15).boxed().toList();

    Classifier classifier =
        Perceptron.train(
            3, seen, 10, (number, decider) -> decider.decide(clues(number), number % 3));

    for (int number = 0; number < 3 * 7; number++) {
      assertThat(classifier.decide(clues(number), Decider.UNKNOWN)).isEqualTo(number % 3);
    }
  }

  @Test
  void cluesThatItNeverSawScoreNothing() {
    Classifier classifier =
        Perceptron.train(2, List.of(0), 3, (number, decider) -> decider.decide(clues(number), 1));

    assertThat(classifier.scores(clues(0))[1]).isPositive();
    assertThat(classifier.scores(clues(1))).containsOnly(0);
  }
}
