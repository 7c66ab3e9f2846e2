package org.metataxis.core.decode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.search.Rule;
import org.metataxis.core.search.RuleList;
import org.metataxis.core.search.Weights;

/** An edge's rules with the values that they have at one place in a sentence, ranked anew. */
final class PlacedRules implements RuleList {
  private final RuleList stored;
  private final Weights weights;
  private final int[] indices;
  private final float[] values;
  private final int[] storedRanks;
  private final double[] promises;

  /** Search takes few of the rules, so each is copied only then. */
  private final @Nullable Rule[] rules;

  /**
   * Takes, for one stored rule after another, a value for each of the features at {@code indices}.
   */
  PlacedRules(RuleList stored, Weights weights, int[] indices, float[] values) {
    this.stored = stored;
    this.weights = weights;
    this.indices = indices;
    this.values = values;
    storedRanks = new int[stored.size()];
    promises = new double[stored.size()];
    rules = new Rule[stored.size()];
    for (int rank = 0; rank < promises.length; rank++) {
      double promise = stored.promise(rank);
      for (int feature = 0; feature < indices.length; feature++) {
        promise += weights.get(indices[feature]) * values[rank * indices.length + feature];
      }
      int at = rank;
      for (; at > 0 && promises[at - 1] < promise; at--) {
        promises[at] = promises[at - 1];
        storedRanks[at] = storedRanks[at - 1];
      }
      promises[at] = promise;
      storedRanks[at] = rank;
    }
  }

  @Override
  public int size() {
    return rules.length;
  }

  @Override
  public double promise(int rank) {
    return promises[rank];
  }

  @Override
  public Rule get(int rank) {
    Rule rule = rules[rank];
    if (rule == null) {
      int from = storedRanks[rank] * indices.length;
      rule =
          stored
              .get(storedRanks[rank])
              .plus(
                  weights.features(
                      indices, Arrays.copyOfRange(values, from, from + indices.length)));
      rules[rank] = rule;
    }
    return rule;
  }
}
