package org.metataxis.models.edge;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.result.StepKind;

/** Section 4, steps 1 and 2: the target edges that one source edge can be transferred into. */
final class Transfer {
  private final Map<TargetEdge, List<Choice>> byTargetEdge = new LinkedHashMap<>();
  private final SourceEdge generalized;
  private final Features pseudo;
  private final double bestPromise;

  /**
   * Rules that attach a dependent in the same place.
   *
   * @param kind what to call the step
   * @param edge the instance of the source edge that they match
   * @param rules the rules
   */
  record Choice(StepKind kind, SourceEdge edge, RuleList rules) {}

  Transfer(
      EncodedSentence sentence, int dependent, boolean backOff, RuleLookup table, Features pseudo) {
    this.generalized = new SourceEdge(sentence, dependent, true, true);
    this.pseudo = pseudo;
    for (SourceEdge edge : SourceEdge.instances(sentence, dependent, backOff)) {
      RuleList rules = table.find(edge.symbols());
      if (rules != null) {
        StepKind kind =
            edge.headAsTag() || edge.dependentAsTag() ? StepKind.GENERALIZED : StepKind.LEXICALIZED;
        Map<TargetEdge, IntList> ranks = new LinkedHashMap<>();
        for (int rank = 0; rank < rules.size(); rank++) {
          ranks
              .computeIfAbsent(TargetEdge.of(rules.get(rank)), target -> new IntArrayList())
              .add(rank);
        }
        ranks.forEach(
            (target, some) ->
                byTargetEdge
                    .computeIfAbsent(target, key -> new ArrayList<>())
                    .add(new Choice(kind, edge, rules.select(some.toIntArray()))));
      }
    }
    bestPromise =
        byTargetEdge.values().stream()
            .flatMap(List::stream)
            .mapToDouble(choice -> choice.rules.promise(0))
            .max()
            .orElse(pseudo.score());
  }

  /** Tells whether some rule names these words as its target head. */
  boolean names(IntList head) {
    return byTargetEdge.keySet().stream().anyMatch(target -> target.head().equals(head));
  }

  /**
   * Returns the ways to attach the dependent as a target edge asks. Rules that name no head fit
   * any. On the dependent's own side, a pseudo rule stands in if there are none.
   */
  List<Choice> choices(TargetEdge wanted) {
    List<Choice> choices = new ArrayList<>(byTargetEdge.getOrDefault(wanted, List.of()));
    if (!wanted.head().isEmpty()) {
      choices.addAll(
          byTargetEdge.getOrDefault(
              new TargetEdge(wanted.left(), wanted.adjacent(), IntList.of()), List.of()));
    }
    if (choices.isEmpty() && wanted.left() == generalized.dependentIsLeft()) {
      choices.add(
          new Choice(
              StepKind.PSEUDO,
              generalized,
              Rule.ordering(
                  generalized.symbols(), new int[] {Rule.variable(0), Rule.variable(1)}, pseudo)));
    }
    return choices;
  }

  /** Returns the promise of the best rule, against which the others are measured. */
  double bestPromise() {
    return bestPromise;
  }
}
