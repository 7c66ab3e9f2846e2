package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.search.Edge;
import org.metataxis.core.search.Hypothesis;
import org.metataxis.core.search.Node;
import org.metataxis.core.search.Rule;
import org.metataxis.core.search.Scorer;
import org.metataxis.core.search.Weights;
import org.metataxis.core.store.Vocabulary;

/**
 * Builds target structures inside cube pruning, and scores them: the dependency language models,
 * the discount, and the operations of merging rules. Its state is the number of a {@link
 * Structure}.
 */
final class DependencyScorer implements Scorer {
  private final @Nullable ChainScorer words;
  private final @Nullable ChainScorer tags;
  private final @Nullable MergeModel merges;
  private final Weights weights;
  private final int discountFeature;
  private final int mergeFeature;
  private final HeadCombiner combiner;
  private final List<Structure<Head>> structures = new ArrayList<>();

  /** Structures are told apart by 64-bit hashes, which spares comparing them. */
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  /** Recent results, since many hypotheses differ only in what other scorers see. */
  private final @Nullable Applied[] applied = new Applied[1 << 9];

  private int discounts;

  /** A rule, the numbers of the structures of its two tails at most, and what came of them. */
  private record Applied(Rule rule, int first, int second, int result, double score) {}

  DependencyScorer(
      @Nullable ChainScorer words,
      @Nullable ChainScorer tags,
      @Nullable MergeModel merges,
      Weights weights) {
    this.words = words;
    this.tags = tags;
    this.merges = merges;
    this.weights = weights;
    this.discountFeature = weights.index(TargetModels.DISCOUNT);
    this.mergeFeature = merges == null ? -1 : weights.index(MergeModel.FEATURE);
    this.combiner = new HeadCombiner(merges == null);
    numbers.defaultReturnValue(-1);
  }

  /** Forgets the structures of the sentence before. */
  void startSentence() {
    structures.clear();
    numbers.clear();
    Arrays.fill(applied, null);
  }

  @Override
  public boolean isMinor() {
    return true;
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing two rules would cost what remembering saves.
  public double apply(
      Node node,
      Edge edge,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      int offset,
      double @Nullable [] features) {
    int first = tails.length > 0 ? tails[0].state()[offset] : 0;
    int second = tails.length > 1 ? tails[1].state()[offset] : 0;
    int slot =
        HashCommon.mix(
                (Arrays.hashCode(rule.target()) * 31 + Arrays.hashCode(rule.structure())) * 65_599
                    + first * 8191
                    + second)
            & (applied.length - 1);
    Applied known = applied[slot];
    if (features != null
        || known == null
        || known.rule != rule
        || known.first != first
        || known.second != second) {
      double score = combine(rule, tails, state, offset, features);
      known = new Applied(rule, first, second, state[offset], score);
      applied[slot] = known;
    }
    state[offset] = known.result;
    return known.score;
  }

  private double combine(
      Rule rule, Hypothesis[] tails, int[] state, int offset, double @Nullable [] features) {
    Layout layout = new Layout(rule);
    int[] target = rule.target();
    List<Structure<Head>> symbols = new ArrayList<>(target.length);
    for (int i = 0; i < target.length; i++) {
      if (Rule.isVariable(target[i])) {
        symbols.add(structures.get(tails[Rule.tail(target[i])].state()[offset]));
        estimate(symbols.get(i), -1);
      } else {
        symbols.add(
            Structure.of(
                target[i] < Vocabulary.FIRST_WORD
                    ? List.of()
                    : List.of(head(target[i], layout.tag(i)))));
      }
    }
    discounts = 0;
    Structure<Head> result = combiner.apply(layout, symbols);
    estimate(result, 1);
    state[offset] = number(result);

    double score =
        add(discountFeature, discounts, features)
            + (words == null ? 0 : words.collect(features))
            + (tags == null ? 0 : tags.collect(features));
    if (merges == null || tails.length != 2) {
      return score;
    }
    Operation operation = Operation.of(layout);
    if (symbols.get(0).isEmpty() || symbols.get(1).isEmpty()) {
      // With nothing on one side all operations are the same, and one of them is enough.
      return operation == Operation.RIGHT_ADJOIN ? score : Double.NEGATIVE_INFINITY;
    }
    double logProb = merges.logProbability(symbols.get(0), symbols.get(1), operation);
    return logProb == Double.NEGATIVE_INFINITY
        ? logProb
        : score + add(mergeFeature, logProb, features);
  }

  private double add(int feature, double value, double @Nullable [] features) {
    if (features != null) {
      features[feature] += value;
    }
    return weights.get(feature) * value;
  }

  private int number(Structure<Head> structure) {
    int number = numbers.putIfAbsent(hash(structure), structures.size());
    if (number >= 0) {
      return number;
    }
    structures.add(structure);
    return structures.size() - 1;
  }

  private static long hash(Structure<Head> structure) {
    long hash = structure.category() == Category.FLOATING_RIGHT ? 1 : 2;
    // Of floating sub-roots only the outermost can grow, and the first heads the rest in the end.
    List<Head> roots = structure.roots();
    for (int i = 0; i < roots.size(); i++) {
      hash =
          i == 0 ? roots.get(i).mixInto(hash) : roots.get(i).mixInto(hash, i == roots.size() - 1);
    }
    Head leftGap = structure.leftGap();
    Head rightGap = structure.rightGap();
    hash = leftGap == null ? hash : leftGap.mixInto(hash + 1);
    return rightGap == null ? hash : rightGap.mixInto(hash + 2);
  }

  private Head head(int word, int tag) {
    return new Head(
        word,
        tags == null && merges == null ? Vocabulary.UNKNOWN : tag,
        bareFlank(word, tag, true),
        bareFlank(word, tag, false));
  }

  private Head.Flank bareFlank(int word, int tag, boolean left) {
    return new Head.Flank(
        words == null ? 0 : words.start(word, left),
        tags == null ? 0 : tags.start(tag, left),
        Vocabulary.UNKNOWN,
        Vocabulary.UNKNOWN);
  }

  private void estimate(Structure<Head> structure, int sign) {
    for (Head root : structure.roots()) {
      if (words != null) {
        words.estimate(root.word(), sign);
      }
      if (tags != null) {
        tags.estimate(root.tag(), sign);
      }
    }
  }

  private final class HeadCombiner extends Combiner<Head> {
    HeadCombiner(boolean checksCategories) {
      super(checksCategories);
    }

    @Override
    Head attach(Head head, Head dependent, boolean left) {
      Head.Flank before = left ? head.left() : head.right();
      Head.Flank after =
          new Head.Flank(
              words == null ? 0 : words.attach(before.wordState(), dependent.word(), left),
              tags == null ? 0 : tags.attach(before.tagState(), dependent.tag(), left),
              merges == null ? 0 : dependent.word(),
              merges == null ? 0 : dependent.tag());
      return new Head(
          head.word(), head.tag(), left ? after : head.left(), left ? head.right() : after);
    }

    @Override
    void root(Head root) {
      if (words != null) {
        words.root(root.word());
      }
      if (tags != null) {
        tags.root(root.tag());
      }
    }

    @Override
    void discount() {
      discounts++;
    }
  }
}
