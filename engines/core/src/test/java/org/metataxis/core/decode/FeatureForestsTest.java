package org.metataxis.core.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.Lesson;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.AnalyzedSentence;

class FeatureForestsTest {
  private static final int A = Vocabulary.FIRST_WORD;
  private static final int B = A + 1;
  private static final int[] NONE = {};

  private final Weights weights =
      new Weights(new TreeMap<>(Map.of("own", 1.0, "placed", 2.0, "repeats", -10.0)));

  /** Prefers {@code B} the more, the later it stands. */
  private static final class Placed implements FeatureScorer.Stateless {
    @Override
    public void startSentence(SourceSentence sentence) {}

    @Override
    public String name() {
      return "placed";
    }

    @Override
    public double of(Node node, Edge edge, int[] positions, Rule rule) {
      return rule.target()[0] == B ? 1 + node.start() : 0;
    }
  }

  /** Counts a goal whose two words are the same. */
  private final class Repeats implements FeatureScorer.Stateful {
    private int size;

    @Override
    public void startSentence(SourceSentence sentence) {
      size = sentence.encoded().size();
    }

    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public double apply(
        Node node,
        Edge edge,
        Rule rule,
        Hypothesis[] tails,
        int[] state,
        int offset,
        double @Nullable [] features) {
      state[offset] = rule.target()[0];
      if (node.end() - node.start() < size
          || tails[0].state()[offset] != tails[1].state()[offset]) {
        return 0;
      }
      if (features != null) {
        features[weights.index("repeats")]++;
      }
      return weights.get(weights.index("repeats"));
    }
  }

  private Node word(int position) {
    Node node = new Node(position, position + 1);
    List<Rule> rules = List.of(rule(A, 0), rule(B, -1));
    node.add(
        StepKind.PHRASE,
        new RuleList() {
          @Override
          public int size() {
            return rules.size();
          }

          @Override
          public Rule get(int rank) {
            return rules.get(rank);
          }

          @Override
          public double promise(int rank) {
            return get(rank).promise(0);
          }
        });
    return node;
  }

  private Rule rule(int word, double own) {
    return new Rule(NONE, new int[] {word}, NONE, NONE, weights.value("own", own), List.of());
  }

  private final ForestBuilder forests =
      new FeatureForests(
          sentence -> {
            Node goal = new Node(0, 2);
            goal.add(
                StepKind.GLUE, Rule.inSourceOrder(new int[2], Features.NONE), word(0), word(1));
            return goal;
          },
          List.of(new Placed(), new Repeats()),
          weights);

  private Node forest() {
    return forests.build(
        new SourceSentence(
            AnalyzedSentence.of(List.of("x", "y")), word -> null, Vocabularies.empty(), weights));
  }

  @Test
  void aStatelessValueRanksTheRulesOfItsEdge() {
    RuleList second = forest().edges().get(0).tails()[1].edges().get(0).rules();

    assertThat(second.get(0).target()).containsExactly(B);
    assertThat(second.promise(0)).isEqualTo(-1 + 2 * 2);
    assertThat(second.promise(1)).isZero();
  }

  @Test
  void aFeatureOfWholeTranslationsRanksTheListAnew() {
    FeatureScorer.Rescoring startsWithB =
        new FeatureScorer.Rescoring() {
          @Override
          public void startSentence(SourceSentence sentence) {}

          @Override
          public int listLength(int words) {
            return 4;
          }

          @Override
          public List<Verdict> of(List<Derivation> translations) {
            return translations.stream()
                .map(one -> weights.value("own", one.words()[0] == B ? 5 : 0))
                .map(Verdict::new)
                .toList();
          }
        };
    CubePruning search = new CubePruning(weights, forests.scorers(), Pruning.NONE, 4);

    List<RankedDerivation> best =
        new Ranking(
                search,
                new Lesson(null, null, List.of(), weights),
                List.of(startsWithB),
                Cancellation.NEVER)
            .best(forest(), 3);

    // B A, A B and B B, from the scores of the next test.
    assertThat(best).extracting(RankedDerivation::score).containsExactly(6.0, 3.0, -1.0);
    assertThat(weights.dot(best.get(0).features())).isEqualTo(6);
  }

  @Test
  void bothKindsCountInScoresAndFeatures() {
    CubePruning search = new CubePruning(weights, forests.scorers(), Pruning.NONE, 4);
    List<Derivation> found = search.search(forest());

    // A B, B A, B B and A A: B is worth 1 in the first place and 3 in the second.
    assertThat(found).extracting(Derivation::score).containsExactly(3.0, 1.0, -6.0, -10.0);
    for (Derivation derivation : found) {
      assertThat(weights.dot(search.features(derivation)))
          .isCloseTo(derivation.score(), within(1e-9));
    }
  }
}
