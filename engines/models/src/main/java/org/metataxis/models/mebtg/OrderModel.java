package org.metataxis.models.mebtg;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.models.maxent.MaxEnt;

/**
 * The order model during search, for one thread. On source words alone it scores edges. With target
 * words it is a scorer, whose state is the first target word.
 */
final class OrderModel implements Scorer {
  static final String FEATURE = "order";

  /** What an inversion is guessed to cost until the target words are known. */
  private static final double INVERSION_GUESS = -2;

  private final MaxEnt classifier;
  private final OrderFeatures features;
  private final Weights weights;
  private final int[] feature;
  private final Features[] guesses;
  private int[] words = {};

  OrderModel(MaxEnt classifier, OrderFeatures features, Weights weights) {
    this.classifier = classifier;
    this.features = features;
    this.weights = weights;
    this.feature = new int[] {weights.index(FEATURE)};
    this.guesses = new Features[] {Features.NONE, weights.value(FEATURE, INVERSION_GUESS)};
  }

  void startSentence(int[] sourceWords) {
    words = sourceWords;
  }

  List<Scorer> scorers() {
    return features == OrderFeatures.FIRST_WORDS ? List.of(this) : List.of();
  }

  /** Returns what the source alone says about merging two spans, straight and inverted. */
  Features[] onEdges(int start, int split, int end) {
    if (features == OrderFeatures.FIRST_WORDS) {
      return guesses;
    }
    double[] logProbs =
        classifier.logProbabilities(OrderFeatures.ofBoundaries(words, start, split, end));
    return new Features[] {
      weights.features(feature, new float[] {(float) logProbs[0]}),
      weights.features(feature, new float[] {(float) logProbs[1]})
    };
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
      double @Nullable [] values) {
    int[] target = rule.target();
    for (int i = 0; i < target.length && state[offset] == Vocabulary.UNKNOWN; i++) {
      state[offset] =
          Rule.isVariable(target[i]) ? tails[Rule.tail(target[i])].state()[offset] : target[i];
    }
    if (tails.length != 2) {
      return 0;
    }
    boolean inverted = Rule.tail(target[0]) == 1;
    double[] logProbs =
        classifier.logProbabilities(
            OrderFeatures.ofFirstWords(
                words[tails[0].node().start()],
                words[tails[1].node().start()],
                tails[0].state()[offset],
                tails[1].state()[offset]));
    double change =
        inverted
            ? logProbs[OrderFeatures.INVERTED] - INVERSION_GUESS
            : logProbs[OrderFeatures.STRAIGHT];
    if (values != null) {
      values[feature[0]] += change;
    }
    return weights.get(feature[0]) * change;
  }
}
