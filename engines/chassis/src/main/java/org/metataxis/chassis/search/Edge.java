package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.StepKind;

/**
 * A bundle of hyperedges: rules with one source side, applied to the same tails.
 *
 * @param kind what to call the step in a derivation
 * @param rules the alternatives
 * @param tails the nodes that fill the rules' variables, in source order
 * @param features what applying any of the rules here costs, beyond the rule's own features
 * @param positions where the rules' source words are in the sentence; null if they are simply the
 *     words of the node that no tail covers
 */
public record Edge(
    StepKind kind, RuleList rules, Node[] tails, Features features, int @Nullable [] positions) {
  /** Returns where the rules' source words are in the sentence, given the edge's node. */
  public int[] sourcePositions(Node node) {
    if (positions != null) {
      return positions;
    }
    IntArrayList own = new IntArrayList();
    int next = node.start();
    for (Node tail : tails) {
      while (next < tail.start()) {
        own.add(next++);
      }
      next = tail.end();
    }
    while (next < node.end()) {
      own.add(next++);
    }
    return own.toIntArray();
  }
}
