package org.metataxis.core.decode;

import java.util.Arrays;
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
  private final int size;
  private final Function<Rule, Features> valuation;
  private final int foresight;

  /** The rules that have a rank, and then those that wait for one. */
  private Rule[] rules;

  private double[] promises;
  private int valued;
  private int ranked;

  PlacedRules(RuleList stored, Function<Rule, Features> valuation, int foresight) {
    this.stored = stored;
    this.size = stored.size();
    this.valuation = valuation;
    this.foresight = foresight;
    rules = new Rule[Math.min(size, foresight + 2)];
    promises = new double[rules.length];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double promise(int rank) {
    if (rank >= ranked) {
      rankUpTo(rank);
    }
    return promises[rank];
  }

  @Override
  public Rule get(int rank) {
    if (rank >= ranked) {
      rankUpTo(rank);
    }
    return rules[rank];
  }

  private void rankUpTo(int rank) {
    for (; ranked <= rank; ranked++) {
      while (valued < Math.min(size, ranked + foresight)) {
        valueNext();
      }
      for (int other = ranked + 1; other < valued; other++) {
        if (promises[other] > promises[ranked]) {
          swap(other, ranked);
        }
      }
    }
  }

  private void valueNext() {
    if (valued == rules.length) {
      rules = Arrays.copyOf(rules, Math.min(size, 2 * valued));
      promises = Arrays.copyOf(promises, rules.length);
    }
    Rule rule = stored.get(valued);
    Features values = valuation.apply(rule);
    rules[valued] = values.isEmpty() ? rule : rule.plus(values);
    promises[valued] = stored.promise(valued) + values.score();
    valued++;
  }

  private void swap(int one, int other) {
    Rule rule = rules[one];
    rules[one] = rules[other];
    rules[other] = rule;
    double promise = promises[one];
    promises[one] = promises[other];
    promises[other] = promise;
  }
}
