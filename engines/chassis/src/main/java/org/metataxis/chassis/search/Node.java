package org.metataxis.chassis.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.StepKind;

/** A node of a translation forest: a part of the source, and the ways to translate it. */
public final class Node {
  private final int start;
  private final int end;
  private final List<Edge> edges = new ArrayList<>(4);

  /** The node's translations, best first, once search has been here. */
  Hypothesis @Nullable [] hypotheses;

  /** What {@link InsideOutside} found; NaN until it has been here. */
  double inside = Double.NaN;

  double outside = Double.NEGATIVE_INFINITY;

  /** Creates a node over the source words {@code [start, end)}. */
  public Node(int start, int end) {
    this.start = start;
    this.end = end;
  }

  /** Returns the first source word. */
  public int start() {
    return start;
  }

  /** Returns one past the last source word. */
  public int end() {
    return end;
  }

  /** Returns the ways to translate the node. */
  public List<Edge> edges() {
    return edges;
  }

  /** Adds a way to translate the node. */
  public void add(StepKind kind, RuleList rules, Node... tails) {
    add(kind, rules, Features.NONE, tails);
  }

  /** Adds a way to translate the node, with features that depend on the place. */
  public void add(StepKind kind, RuleList rules, Features features, Node... tails) {
    edges.add(new Edge(kind, rules, tails, features, null));
  }
}
