package org.metataxis.chassis.search;

import org.jspecify.annotations.Nullable;

/** One rule applied to one translation of each of its tails. */
public final class Hypothesis {
  final Node node;
  final Edge edge;
  final int ruleRank;
  final Rule rule;
  final Hypothesis[] tails;
  final int[] state;
  final double score;

  /** The position among the node's hypotheses. */
  int rank;

  /** The next of the worse hypotheses that were recombined into this one. */
  @Nullable Hypothesis alternative;

  /** This step's own features, once a derivation has asked for them. */
  double @Nullable [] features;

  Hypothesis(
      Node node,
      Edge edge,
      int ruleRank,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      double score) {
    this.node = node;
    this.edge = edge;
    this.ruleRank = ruleRank;
    this.rule = rule;
    this.tails = tails;
    this.state = state;
    this.score = score;
  }

  /** Returns the state of all scorers, not a copy. */
  public int[] state() {
    return state;
  }

  /** Returns the node that the hypothesis translates. */
  public Node node() {
    return node;
  }
}
