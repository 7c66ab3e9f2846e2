package org.metataxis.models.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Weights;

/** Combines structures during search, and sums what that costs. It serves one thread. */
final class HeadCombiner extends Combiner<Head> {
  private final @Nullable ChainScorer words;
  private final @Nullable ChainScorer tags;
  private final boolean forMergeModel;
  private final int discountFeature;
  private final double discountWeight;
  private int discounts;

  /** With a model of operations, heads keep what it reads, and categories are not checked. */
  HeadCombiner(
      @Nullable ChainScorer words,
      @Nullable ChainScorer tags,
      boolean forMergeModel,
      Weights weights) {
    super(!forMergeModel);
    this.words = words;
    this.tags = tags;
    this.forMergeModel = forMergeModel;
    this.discountFeature = weights.index(TargetModels.DISCOUNT);
    this.discountWeight = weights.get(discountFeature);
  }

  /** Returns the structure of one target word, which is empty for a sentence mark. */
  Structure<Head> leaf(int word, int tag) {
    if (word < Vocabulary.FIRST_WORD) {
      return Structure.of(List.of());
    }
    int seenTag = tags == null && !forMergeModel ? Vocabulary.UNKNOWN : tag;
    return Structure.of(
        List.of(new Head(word, seenTag, bareFlank(word, tag, true), bareFlank(word, tag, false))));
  }

  private Head.Flank bareFlank(int word, int tag, boolean left) {
    return new Head.Flank(
        words == null ? 0 : words.start(word, left),
        tags == null ? 0 : tags.start(tag, left),
        Vocabulary.UNKNOWN,
        Vocabulary.UNKNOWN);
  }

  /** Charges or refunds the guesses at attaching a structure's sub-roots. */
  void estimate(Structure<Head> structure, int sign) {
    for (Head root : structure.roots()) {
      if (words != null) {
        words.estimate(root.word(), sign);
      }
      if (tags != null) {
        tags.estimate(root.tag(), sign);
      }
    }
  }

  /** Returns the weighted sum since the last call, and adds its parts to a vector if given. */
  double collect(double @Nullable [] features) {
    if (features != null) {
      features[discountFeature] += discounts;
    }
    double score =
        discountWeight * discounts
            + (words == null ? 0 : words.collect(features))
            + (tags == null ? 0 : tags.collect(features));
    discounts = 0;
    return score;
  }

  @Override
  Head attach(Head head, Head dependent, boolean left) {
    Head.Flank before = left ? head.left() : head.right();
    Head.Flank after =
        new Head.Flank(
            words == null ? 0 : words.attach(before.wordState(), dependent.word(), left),
            tags == null ? 0 : tags.attach(before.tagState(), dependent.tag(), left),
            forMergeModel ? dependent.word() : 0,
            forMergeModel ? dependent.tag() : 0);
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
