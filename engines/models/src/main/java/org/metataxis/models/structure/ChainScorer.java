package org.metataxis.models.structure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.lm.StepCache;
import org.metataxis.chassis.search.Weights;

/**
 * One dependency language model during search, for one thread. It sums what it is asked to score.
 */
final class ChainScorer {
  private static final int REMEMBERED_WORDS = 1 << 12;
  private static final int LEFT_START = 1;
  private static final int RIGHT_START = 2;
  private static final int ESTIMATE = 3;
  private static final int FACTS = 4;

  /** For recent words: the id, the states that its two chains start in, and its estimate. */
  private final int[] facts = new int[REMEMBERED_WORDS * FACTS];

  private final DependencyLm model;
  private final StepCache left;
  private final StepCache right;
  private final int feature;
  private final double weight;
  private double logProb;

  ChainScorer(DependencyLm model, Weights weights, String feature) {
    Arrays.fill(facts, -1);
    this.model = model;
    this.left = new StepCache(model.left());
    this.right = new StepCache(model.right());
    this.feature = weights.index(feature);
    this.weight = weights.get(this.feature);
  }

  int start(int head, boolean onLeft) {
    return facts[factsOf(head) + (onLeft ? LEFT_START : RIGHT_START)];
  }

  /** Returns where a word's facts are, after looking them up if another word's stand there. */
  private int factsOf(int word) {
    int at = (word & (REMEMBERED_WORDS - 1)) * FACTS;
    if (facts[at] != word) {
      int id = DependencyLm.asSibling(word);
      facts[at] = word;
      facts[at + LEFT_START] = DependencyLm.start(model.left(), word);
      facts[at + RIGHT_START] = DependencyLm.start(model.right(), word);
      facts[at + ESTIMATE] =
          Float.floatToRawIntBits(
              Math.max(
                  NgramModel.logProb(model.left().step(NgramModel.EMPTY, id)),
                  NgramModel.logProb(model.right().step(NgramModel.EMPTY, id))));
    }
    return at;
  }

  /** Scores the next dependent of a chain, and returns the chain's new state. */
  int attach(int state, int dependent, boolean onLeft) {
    long step = (onLeft ? left : right).step(state, DependencyLm.asSibling(dependent));
    logProb += NgramModel.logProb(step);
    return NgramModel.state(step);
  }

  void root(int word) {
    logProb += model.rootLogProb(word);
  }

  /** Charges or refunds a guess at what attaching a word will cost, so that hypotheses compare. */
  void estimate(int word, int sign) {
    logProb += sign * (double) Float.intBitsToFloat(facts[factsOf(word) + ESTIMATE]);
  }

  /** Returns the weighted sum since the last call, and adds it unweighted to a vector if given. */
  double collect(double @Nullable [] features) {
    if (features != null) {
      features[feature] += logProb;
    }
    double score = weight * logProb;
    logProb = 0;
    return score;
  }
}
