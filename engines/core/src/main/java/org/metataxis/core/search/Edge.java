package org.metataxis.core.search;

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
    StepKind kind, RuleList rules, Node[] tails, Features features, int @Nullable [] positions) {}
