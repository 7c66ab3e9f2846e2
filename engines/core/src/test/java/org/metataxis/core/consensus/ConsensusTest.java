package org.metataxis.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.BadInputException;

class ConsensusTest {
  private record Scored(List<String> words, double score) {}

  private static Scored scored(String text, double score) {
    return new Scored(List.of(text.split(" ", -1)), score);
  }

  private static List<Consensus.Choice<Scored>> rank(double scale, List<List<Scored>> lists) {
    return new Consensus(scale).rank(lists, Scored::words, Scored::score);
  }

  private static List<Scored> randomList(Random random) {
    return Stream.generate(
            () ->
                new Scored(
                    random.ints(1 + random.nextInt(9), 0, 3).mapToObj(Integer::toString).toList(),
                    random.nextGaussian()))
        .limit(1 + random.nextInt(6))
        .toList();
  }

  private static List<List<String>> ngrams(List<String> words, int n) {
    return IntStream.rangeClosed(0, words.size() - n)
        .mapToObj(i -> words.subList(i, i + n))
        .toList();
  }

  private static double expectation(
      List<List<Scored>> lists, ToDoubleFunction<List<String>> value) {
    return lists.stream()
        .mapToDouble(
            list -> list.stream().map(Scored::words).mapToDouble(value).average().orElseThrow())
        .average()
        .orElseThrow();
  }

  @Test
  void gainsAreThoseOfCountingEveryNgramInEveryList() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<List<Scored>> lists =
          List.of(randomList(random), randomList(random), randomList(random));
      for (Consensus.Choice<Scored> choice : rank(0, lists)) {
        List<String> words = choice.translation().words();
        double bleu = Math.min(1, Math.exp(1 - expectation(lists, List::size) / words.size()));
        for (int n = 1; n <= 4; n++) {
          List<List<String>> own = ngrams(words, n);
          double matches = n == 1 ? 0 : 1;
          for (List<String> ngram : new HashSet<>(own)) {
            matches +=
                Math.min(
                    Collections.frequency(own, ngram),
                    expectation(
                        lists, other -> Collections.frequency(ngrams(other, ngram.size()), ngram)));
          }
          bleu *= Math.pow(matches / (own.size() + (n == 1 ? 0 : 1)), 0.25);
        }
        assertThat(choice.gain()).isCloseTo(bleu, within(1e-9));
      }
    }
  }

  @Test
  void theUnitAndOriginOfAModelsScoresChangeNothing() {
    Random random = new Random(2);
    for (int round = 0; round < 50; round++) {
      List<Scored> one = randomList(random);
      List<Scored> other = randomList(random);
      List<Scored> stretched =
          other.stream().map(s -> new Scored(s.words(), 1000 * s.score() - 1e6)).toList();
      assertThat(rank(1, List.of(one, stretched)).get(0).gain())
          .isCloseTo(rank(1, List.of(one, other)).get(0).gain(), within(1e-6));
    }
  }

  @Test
  void aSharedSecondChoiceBeatsEveryFirstChoice() {
    List<List<Scored>> lists =
        List.of(
            List.of(scored("a b c d", 0), scored("w x y z", -1)),
            List.of(scored("e f g h", 0), scored("W x y z", -1)),
            List.of(scored("i j k l", 0), scored("w x y z", -1)),
            List.of());
    assertThat(rank(0.25, lists))
        .hasSize(4)
        .first()
        .returns(scored("w x y z", -1), Consensus.Choice::translation);
    assertThat(rank(10, lists).get(0).translation().score()).isZero();
  }

  @Test
  void aNegativeScaleIsRefused() {
    assertThatThrownBy(() -> new Consensus(-1)).isInstanceOf(BadInputException.class);
  }
}
