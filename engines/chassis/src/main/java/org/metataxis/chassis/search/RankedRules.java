package org.metataxis.chassis.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Rules that were made on the spot, in the order of their promise. */
public final class RankedRules implements RuleList {
  private final List<Entry> entries;

  /** A rule with its {@linkplain RuleList#promise promise}. */
  public record Entry(Rule rule, double promise) {}

  /** Ranks at least one rule. Equals keep their order. */
  public RankedRules(List<Entry> entries) {
    this.entries = new ArrayList<>(entries);
    this.entries.sort(Comparator.comparingDouble(entry -> -entry.promise));
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public Rule get(int rank) {
    return entries.get(rank).rule;
  }

  @Override
  public double promise(int rank) {
    return entries.get(rank).promise;
  }
}
