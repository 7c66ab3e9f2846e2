package org.metataxis.chassis.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Weights;

/**
 * Finishes the forest of a model that follows a source tree. As in the papers, the goal is the
 * tree's root. With glue, it may also be joined from subtrees and from phrases that cross the tree,
 * which gets around a parser's errors.
 */
public final class TreeGlue {
  /** The feature that counts pseudo rules, in models that have it. */
  public static final String PSEUDO = "pseudo";

  private static final String CROSSING = "crossing";
  private static final double INITIAL_PENALTY = -0.6;

  private final boolean enabled;
  private final Glue glue;
  private final Features crossing;

  /** Creates the rules under given weights. */
  public TreeGlue(boolean enabled, Weights weights) {
    this.enabled = enabled;
    this.glue = new Glue(weights);
    this.crossing = weights.count(CROSSING);
  }

  /** Returns the untuned weights of pseudo rules and, if it is on, of glue, in a map to add to. */
  public static Map<String, Double> initialWeights(boolean enabled) {
    Map<String, Double> weights = new HashMap<>(Map.of(PSEUDO, INITIAL_PENALTY));
    if (enabled) {
      weights.put(Glue.FEATURE, INITIAL_PENALTY);
      weights.put(CROSSING, 0.0);
    }
    return weights;
  }

  /** Returns the goal over a chart, some of whose nodes follow the tree. */
  public Node goal(SpanChart chart, Set<Node> inTree) {
    if (!enabled) {
      return Glue.whole(chart.get(0, chart.size()));
    }
    return glue.chain(
        chart,
        part -> part.end() - part.start() == 1 || inTree.contains(part) ? Features.NONE : crossing);
  }
}
