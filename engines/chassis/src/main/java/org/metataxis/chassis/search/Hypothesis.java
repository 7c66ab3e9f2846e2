package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** One rule applied to one translation of each of its tails. */
public final class Hypothesis extends Yielding {
  final Node node;
  final Edge edge;
  final int ruleRank;
  final Rule rule;
  final Hypothesis[] tails;

  /** The part of the score that comes from all its rules and edges, and not from the scorers. */
  final double scoreOfRules;

  /** These two are complete once the scorers have seen it. */
  double score;

  int[] state = IntArrays.EMPTY_ARRAY;

  /** The position among the node's hypotheses. */
  int rank;

  /** The next of the worse hypotheses that were recombined into this one. */
  @Nullable Hypothesis alternative;

  /** This step's own features, once a derivation has asked for them. */
  double @Nullable [] features;

  Hypothesis(Node node, Edge edge, int ruleRank, Rule rule, Hypothesis[] tails) {
    super(rule, tails);
    this.node = node;
    this.edge = edge;
    this.ruleRank = ruleRank;
    this.rule = rule;
    this.tails = tails;
    score = edge.features().score() + rule.features().score();
    double ofRules = score;
    for (Hypothesis tail : tails) {
      score += tail.score;
      ofRules += tail.scoreOfRules;
    }
    scoreOfRules = ofRules;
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
