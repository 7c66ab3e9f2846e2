package org.metataxis.models.structure;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.lm.NgramModel;
import org.metataxis.core.lm.StepCache;
import org.metataxis.core.search.Weights;

/**
 * One dependency language model during search, for one thread. It sums what it is asked to score.
 */
final class ChainScorer {
  private final DependencyLm model;
  private final StepCache left;
  private final StepCache right;
  private final int feature;
  private final double weight;
  private double logProb;

  ChainScorer(DependencyLm model, Weights weights, String feature) {
    this.model = model;
    this.left = new StepCache(model.left());
    this.right = new StepCache(model.right());
    this.feature = weights.index(feature);
    this.weight = weights.get(this.feature);
  }

  int start(int head, boolean onLeft) {
    return DependencyLm.start(onLeft ? left : right, head);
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
    int id = DependencyLm.asSibling(word);
    logProb +=
        sign
            * (double)
                Math.max(
                    NgramModel.logProb(left.step(NgramModel.EMPTY, id)),
                    NgramModel.logProb(right.step(NgramModel.EMPTY, id)));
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
