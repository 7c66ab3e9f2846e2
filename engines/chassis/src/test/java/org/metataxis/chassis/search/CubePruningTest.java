package org.metataxis.chassis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.KneserNey;
import org.metataxis.chassis.lm.NgramCompactor;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.core.result.StepKind;

class CubePruningTest {
  private static final int WORDS = 5;
  private static final Weights WEIGHTS =
      new Weights(new TreeMap<>(Map.of("cost", 1.0, Weights.LM, 0.7)));

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "1, false",
    "2, false",
    "3, false",
    "4, false",
    "5, false",
    "1, true",
    "3, true",
    "5, true"
  })
  void exactSearchOfRandomForestsEqualsBruteForceAndScoresStringsAsTheLanguageModelDoes(
      int order, boolean compact) {
    Random random = new Random(order);
    NgramModel model = randomModel(random, order, compact);
    List<Scorer> scorers = List.of(new NgramScorer(model, null, WEIGHTS, Weights.LM));
    for (int forest = 0; forest < 30; forest++) {
      Node goal = new Node(0, 1);
      goal.add(
          StepKind.GLUE,
          rule(random, Vocabulary.BEGIN, Rule.variable(0), Vocabulary.END),
          randomNode(random, 2));
      if (BruteForce.count(goal) > 5000) {
        continue;
      }
      Map<IntList, Double> expected = BruteForce.scores(goal, scorers);
      CubePruning search = new CubePruning(WEIGHTS, scorers, Pruning.NONE, expected.size() + 1);

      List<Derivation> found = search.search(goal);

      assertThat(found.stream().map(BruteForce::yieldOf).toList())
          .doesNotHaveDuplicates()
          .hasSize(expected.size());
      double previous = Double.POSITIVE_INFINITY;
      for (Derivation derivation : found) {
        IntList yield = BruteForce.yieldOf(derivation);
        assertThat(derivation.score())
            .isCloseTo(expected.get(yield), within(1e-6))
            .isLessThan(previous + 1e-9);
        assertThat(search.features(derivation)[WEIGHTS.index(Weights.LM)])
            .isCloseTo(
                model.scoreSentence(yield.subList(1, yield.size() - 1).toIntArray()), within(1e-4));
        previous = derivation.score();
      }
    }
  }

  @Test
  void skippingRepeatsSavesScoringAndLosesNoTranslation() {
    Random random = new Random(1);
    Scorer ngrams = new NgramScorer(randomModel(random, 3, false), null, WEIGHTS, Weights.LM);
    Counting all = new Counting(false, new AtomicInteger());
    Counting distinct = new Counting(true, new AtomicInteger());
    Pruning wide = new Pruning(Integer.MAX_VALUE, 0, 0, 1000, true);
    for (int forest = 0; forest < 60; forest++) {
      for (Counting counting : List.of(all, distinct)) {
        Node goal = randomNode(new Random(forest), 2);
        if (BruteForce.count(goal) <= 5000) {
          Map<IntList, Double> scores = BruteForce.scores(goal, List.of(ngrams));
          List<Derivation> found =
              new CubePruning(WEIGHTS, List.of(ngrams, counting), wide, scores.size()).search(goal);

          assertThat(found).hasSize(scores.size());
          for (Derivation one : found) {
            assertThat(one.score()).isCloseTo(scores.get(BruteForce.yieldOf(one)), within(1e-4));
          }
        }
      }
    }
    assertThat(distinct.calls.get()).isPositive().isLessThan(all.calls.get());
  }

  private record Counting(boolean goesByWords, AtomicInteger calls) implements Scorer {
    @Override
    public int stateSize() {
      return 0;
    }

    @Override
    public double apply(
        Node node, Edge edge, Rule rule, Hypothesis[] tails, int[] state, int at, double[] values) {
      calls.incrementAndGet();
      return 0;
    }
  }

  private NgramModel randomModel(Random random, int order, boolean compact) {
    List<int[]> text =
        Stream.generate(
                () ->
                    random
                        .ints(
                            1 + random.nextInt(8),
                            Vocabulary.FIRST_WORD,
                            Vocabulary.FIRST_WORD + WORDS)
                        .toArray())
            .limit(60)
            .toList();
    NgramCompactor.write(
        KneserNey.estimate(text, Vocabulary.FIRST_WORD + WORDS, order),
        compact,
        directory.resolve("lm"));
    return NgramModel.open(directory.resolve("lm"));
  }

  /** Has rules with no words at all, and with a word that the language model lacks. */
  private static Node randomNode(Random random, int depth) {
    Node node = new Node(0, 1);
    Node[] tails =
        Stream.generate(() -> randomNode(random, depth - 1))
            .limit(depth == 0 ? 0 : 1 + random.nextInt(2))
            .toArray(Node[]::new);
    for (int edge = random.nextInt(3); edge >= 0; edge--) {
      List<Integer> target = new ArrayList<>();
      IntStream.range(0, tails.length).map(Rule::variable).forEach(target::add);
      random
          .ints(random.nextInt(3), Vocabulary.FIRST_WORD, Vocabulary.FIRST_WORD + WORDS + 1)
          .forEach(target::add);
      Collections.shuffle(target, random);
      node.add(
          StepKind.LEXICALIZED, rule(random, target.stream().mapToInt(i -> i).toArray()), tails);
    }
    return node;
  }

  private static Rule rule(Random random, int... target) {
    return Rule.ordering(
        new int[0], target, WEIGHTS.features(new int[] {0}, new float[] {-random.nextFloat()}));
  }
}
