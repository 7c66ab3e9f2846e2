package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;

/**
 * Builds target structures inside cube pruning, and scores them: the dependency language models,
 * the discount, and the operations of merging rules.
 *
 * <p>A merging rule without a structure leaves its operation open, and takes the one that scores
 * best. The state is the number of a {@link Structure}, and that operation.
 */
final class DependencyScorer implements Scorer {
  private static final int STRUCTURE = 0;
  private static final int CHOICE = 1;

  private final HeadCombiner combiner;
  private final List<Operation> operations;
  private final @Nullable MergeModel model;
  private final int mergeFeature;
  private final double mergeWeight;
  private final StructureTable structures = new StructureTable();

  /** Recent results, since many hypotheses differ only in what other scorers see. */
  private final @Nullable Applied[] applied = new Applied[1 << 12];

  /** Where search keeps this scorer's state. */
  private int offset;

  /** A rule, the numbers of the structures of its two tails at most, and what came of them. */
  private record Applied(Rule rule, int first, int second, int number, int choice, double score) {}

  /** A structure, which of the open operations made it, and its score. */
  private record Built(Structure<Head> structure, int choice, double score) {}

  DependencyScorer(HeadCombiner combiner, Merges merges, Weights weights) {
    this.combiner = combiner;
    this.operations = merges.operations();
    this.model = merges.model() == null ? null : merges.model().get();
    this.mergeFeature = model == null ? -1 : weights.index(MergeModel.FEATURE);
    this.mergeWeight = model == null ? 0 : weights.get(mergeFeature);
  }

  @Override
  public void setOffset(int start) {
    offset = start;
  }

  /** Forgets the structures of the sentence before. */
  void startSentence() {
    structures.clear();
    Arrays.fill(applied, null);
  }

  /** Returns the structure of a derivation's top step, with the operation that search chose. */
  RuleStructure layoutOf(Derivation derivation) {
    Rule rule = derivation.rule();
    return new RuleStructure(
        isOpen(rule, derivation.edge().tails().length)
            ? operations.get(derivation.state()[offset + CHOICE]).applyTo(rule)
            : rule);
  }

  private static boolean isOpen(Rule rule, int tails) {
    return tails == 2 && rule.structure().length == 0;
  }

  @Override
  public boolean isMinor() {
    return true;
  }

  @Override
  public int stateSize() {
    return 2;
  }

  @Override
  public double apply(
      Node node,
      Edge edge,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      int at,
      double @Nullable [] features) {

    int first = tails.length > 0 ? tails[0].state()[at + STRUCTURE] : 0;
    int second = tails.length > 1 ? tails[1].state()[at + STRUCTURE] : 0;
    int slot =
        HashCommon.mix(
                (Arrays.hashCode(rule.target()) * 31 + Arrays.hashCode(rule.structure())) * 65_599
                    + first * 8191
                    + second)
            & (applied.length - 1);
    Applied known = applied[slot];
    if (features != null
        || tails.length > 2
        || known == null
        || !isAlike(known.rule, rule)
        || known.first != first
        || known.second != second) {
      Built built = build(rule, tails, features);
      known =
          new Applied(
              rule, first, second, structures.numberOf(built.structure), built.choice, built.score);
      applied[slot] = known;
    }
    state[at + STRUCTURE] = known.number;
    state[at + CHOICE] = known.choice;
    return known.score;
  }

  /** Copies of a rule with other features share its arrays. Comparing more would cost too much. */
  @SuppressWarnings("ArrayEquals")
  private static boolean isAlike(Rule one, Rule other) {
    return one.target() == other.target() && one.structure() == other.structure();
  }

  private Built build(Rule rule, Hypothesis[] tails, double @Nullable [] features) {
    RuleStructure layout = new RuleStructure(rule);
    int[] target = rule.target();
    List<Structure<Head>> symbols = new ArrayList<>(target.length);
    for (int i = 0; i < target.length; i++) {
      if (Rule.isVariable(target[i])) {
        symbols.add(structures.get(tails[Rule.tail(target[i])].state()[offset + STRUCTURE]));
        combiner.estimate(symbols.get(i), -1);
      } else {
        symbols.add(combiner.leaf(target[i], layout.tag(i)));
      }
    }
    if (isOpen(rule, tails.length)) {
      double refund = combiner.collect(features);
      Built best = bestMerge(symbols.get(0), symbols.get(1), features);
      return new Built(best.structure, best.choice, refund + best.score);
    }
    Structure<Head> result = combiner.apply(layout, symbols);
    combiner.estimate(result, 1);
    double score = combiner.collect(features);
    if (model != null && tails.length == 2 && target.length == 2) {
      score +=
          weigh(logProbability(symbols.get(0), symbols.get(1), Operation.of(layout)), features);
    }
    return new Built(result, 0, score);
  }

  private Built bestMerge(
      Structure<Head> left, Structure<Head> right, double @Nullable [] features) {
    Built best = merge(left, right, 0, null);
    for (int choice = 1; choice < operations.size(); choice++) {
      Built other = merge(left, right, choice, null);
      best = other.score > best.score ? other : best;
    }
    return features == null ? best : merge(left, right, best.choice, features);
  }

  private Built merge(
      Structure<Head> left, Structure<Head> right, int choice, double @Nullable [] features) {
    Operation operation = operations.get(choice);
    Structure<Head> result = combiner.combine(left, right, operation);
    combiner.estimate(result, 1);
    return new Built(
        result,
        choice,
        combiner.collect(features) + weigh(logProbability(left, right, operation), features));
  }

  private double logProbability(Structure<Head> left, Structure<Head> right, Operation operation) {
    if (model == null) {
      return 0;
    }
    if (left.isEmpty() || right.isEmpty()) {
      // With nothing on one side all operations are the same, and one of them is enough.
      return operation == Operation.RIGHT_ADJOIN ? 0 : Double.NEGATIVE_INFINITY;
    }
    return model.logProbability(left, right, operation);
  }

  private double weigh(double logProbability, double @Nullable [] features) {
    if (model == null || logProbability == Double.NEGATIVE_INFINITY) {
      return logProbability;
    }
    if (features != null) {
      features[mergeFeature] += logProbability;
    }
    return mergeWeight * logProbability;
  }
}
