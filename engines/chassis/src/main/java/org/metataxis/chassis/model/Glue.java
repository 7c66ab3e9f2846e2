package org.metataxis.chassis.model;

import java.util.List;
import java.util.function.Function;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.result.StepKind;

/** Makes a whole sentence out of translated parts, between the marks for its start and end. */
public final class Glue {
  /** The feature that counts parts appended, in models that have it. */
  public static final String FEATURE = "glue";

  private static final int X1 = Rule.variable(0);
  private static final int X2 = Rule.variable(1);
  private static final int[] ONE_GAP = {SymbolRole.GAP.symbol()};
  private static final int[] TWO_GAPS = {SymbolRole.GAP.symbol(), SymbolRole.GAP.symbol()};
  private static final Rule WHOLE =
      Rule.ordering(ONE_GAP, new int[] {Vocabulary.BEGIN, X1, Vocabulary.END}, Features.NONE);
  private static final Rule FIRST =
      Rule.ordering(ONE_GAP, new int[] {Vocabulary.BEGIN, X1}, Features.NONE);
  private static final Rule LAST =
      Rule.ordering(ONE_GAP, new int[] {X1, Vocabulary.END}, Features.NONE);

  private final List<Rule> appends;

  /** Creates the glue rules under given weights. */
  public Glue(Weights weights) {
    this(weights, List::of);
  }

  /** Creates glue whose rule for appending a part comes in the given variants. */
  public Glue(Weights weights, Function<Rule, List<Rule>> variants) {
    appends = variants.apply(Rule.ordering(TWO_GAPS, new int[] {X1, X2}, weights.count(FEATURE)));
  }

  /** Says what it costs to take a node as one part of the sentence. */
  @FunctionalInterface
  public interface PartCost {
    /** Returns the features of taking the node. */
    Features of(Node part);
  }

  /** Returns a goal over one node that covers the sentence. */
  public static Node whole(Node root) {
    return goal(root, WHOLE);
  }

  /**
   * Returns a goal that joins any nodes of a chart from left to right (Chiang 2007, section 3.3).
   */
  public Node chain(SpanChart chart, PartCost cost) {
    Node[] prefixes = new Node[chart.size() + 1];
    for (int end = 1; end <= chart.size(); end++) {
      prefixes[end] = new Node(0, end);
      for (int start = 0; start < end; start++) {
        Node part = chart.find(start, end);
        if (part != null && start == 0) {
          prefixes[end].add(StepKind.GLUE, FIRST, cost.of(part), part);
        } else if (part != null) {
          for (Rule append : appends) {
            prefixes[end].add(StepKind.GLUE, append, cost.of(part), prefixes[start], part);
          }
        }
      }
    }
    return goal(prefixes[chart.size()], LAST);
  }

  private static Node goal(Node tail, Rule rule) {
    Node goal = new Node(tail.start(), tail.end());
    goal.add(StepKind.GLUE, rule, tail);
    return goal;
  }
}
