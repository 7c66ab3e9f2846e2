package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Rule;

/** The ways to combine two neighbouring structures (Shen et al. 2008, section 2.2). */
public enum Operation {
  /** The left one's sub-roots become dependents of the right one's first. */
  LEFT_ADJOIN(Category.FIXED, 1, RuleStructure.NONE),
  /** The right one's sub-roots become dependents of the left one's last. */
  RIGHT_ADJOIN(Category.FIXED, RuleStructure.NONE, 0),
  /**
   * Both become siblings left of a head. In {@code depbtg} this is coordination, on either side.
   */
  LEFT_CONCATENATE(Category.FLOATING_LEFT, RuleStructure.NONE, RuleStructure.NONE),
  /** Both become siblings right of a head. */
  RIGHT_CONCATENATE(Category.FLOATING_RIGHT, RuleStructure.NONE, RuleStructure.NONE);

  private final Category result;
  private final int leftHead;
  private final int rightHead;

  Operation(Category result, int leftHead, int rightHead) {
    this.result = result;
    this.leftHead = leftHead;
    this.rightHead = rightHead;
  }

  /** Definition 4: tells whether the operation is defined on two categories. */
  boolean isDefined(Category left, Category right) {
    return switch (this) {
      case LEFT_ADJOIN -> left.fitsOn(true) && right == Category.FIXED;
      case RIGHT_ADJOIN -> left == Category.FIXED && right.fitsOn(false);
      case LEFT_CONCATENATE -> left.fitsOn(true) && right.fitsOn(true);
      case RIGHT_CONCATENATE -> left.fitsOn(false) && right.fitsOn(false);
    };
  }

  /** Returns a rule of two variables that combines them, in target order, by this operation. */
  public Rule applyTo(Rule merge) {
    IntArrayList structure =
        RuleStructure.header(result, false, RuleStructure.NONE, RuleStructure.NONE);
    RuleStructure.addSymbol(structure, leftHead, Vocabulary.UNKNOWN, Vocabulary.UNKNOWN);
    RuleStructure.addSymbol(structure, rightHead, Vocabulary.UNKNOWN, Vocabulary.UNKNOWN);
    return new Rule(
        merge.source(),
        merge.target(),
        merge.links(),
        structure.toIntArray(),
        merge.features(),
        merge.verbatim());
  }

  /** Returns the operation of a rule that {@link #applyTo} made. */
  static Operation of(RuleStructure merge) {
    if (merge.head(0) != RuleStructure.NONE) {
      return LEFT_ADJOIN;
    }
    return merge.head(1) != RuleStructure.NONE ? RIGHT_ADJOIN : concatenation(merge.category());
  }

  static Operation concatenation(Category result) {
    return result == Category.FLOATING_RIGHT ? RIGHT_CONCATENATE : LEFT_CONCATENATE;
  }
}
