package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;

/**
 * An edge's rules with the values that they have at one place in a sentence. Search takes few of
 * them, so they are valued as it goes: each rank gets the best of the next few stored rules.
 */
final class PlacedRules implements RuleList {
  private final RuleList stored;
  private final Function<Rule, Features> valuation;
  private final int foresight;

  /** The rules that have a rank, and then those that wait for one. */
  private final List<Placed> valued;

  private int ranked;

  private static final class Placed {
    Rule rule;
    Features pending;
    double promise;

    Placed(Rule rule, Features pending, double promise) {
      this.rule = rule;
      this.pending = pending;
      this.promise = promise;
    }
  }

  PlacedRules(RuleList stored, Function<Rule, Features> valuation, int foresight) {
    this.stored = stored;
    this.valuation = valuation;
    this.foresight = foresight;
    valued = new ArrayList<>(Math.min(stored.size(), foresight + 1));
  }

  @Override
  public int size() {
    return stored.size();
  }

  @Override
  public double promise(int rank) {
    return at(rank).promise;
  }

  @Override
  public Rule get(int rank) {
    Placed placed = at(rank);
    if (placed.pending.indices().length > 0) {
      placed.rule = placed.rule.plus(placed.pending);
      placed.pending = Features.NONE;
    }
    return placed.rule;
  }

  private Placed at(int rank) {
    for (; ranked <= rank; ranked++) {
      for (int next = valued.size(); next < Math.min(size(), ranked + foresight); next++) {
        Rule rule = stored.get(next);
        Features values = valuation.apply(rule);
        valued.add(new Placed(rule, values, stored.promise(next) + values.score()));
      }
      for (int other = ranked + 1; other < valued.size(); other++) {
        if (valued.get(other).promise > valued.get(ranked).promise) {
          Collections.swap(valued, other, ranked);
        }
      }
    }
    return valued.get(rank);
  }
}
