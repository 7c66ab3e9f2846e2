package org.metataxis.models.structure;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;

/**
 * The operations on dependency structures. Search runs them on language model states, and the
 * finished derivation runs them again on word positions, so the scored tree is the tree put out.
 *
 * <p>Every combination succeeds. One that the papers leave undefined attaches to the nearest
 * sub-root, and is reported so that it can be discounted.
 *
 * @param <W> what is known of a word
 */
abstract class Combiner<W> {
  private final Structure<W> nothing = Structure.of(List.of());
  private final boolean checksCategories;

  /**
   * Only {@code str2dep} gives floating structures a side, and keeps them from taking dependents.
   */
  Combiner(boolean checksCategories) {
    this.checksCategories = checksCategories;
  }

  /**
   * Adds an arc, further out than the head's others on that side, and returns the head after it.
   */
  abstract W attach(W head, W dependent, boolean left);

  /** Makes a word the root of the sentence. */
  abstract void root(W word);

  /** Counts an undefined operation, an ill-formed rule or a gap left open. */
  abstract void discount();

  /** Builds a rule's structure from those of its target symbols, which it uses up. */
  final Structure<W> apply(RuleStructure layout, List<Structure<W>> symbols) {
    if (layout.isIllFormed()) {
      discount();
    }
    Structure<W> result = nothing;
    for (int symbol = 0; symbol < symbols.size(); symbol++) {
      if (layout.head(symbol) == RuleStructure.NONE) {
        result =
            combine(
                result,
                subtree(layout, symbols, symbol),
                Operation.concatenation(layout.category()));
      }
    }
    int[] target = layout.rule().target();
    return target.length > 0 && target[target.length - 1] == Vocabulary.END
        ? finish(result)
        : result;
  }

  private Structure<W> subtree(RuleStructure layout, List<Structure<W>> symbols, int head) {
    Structure<W> result = symbols.get(head);
    for (int dependent = head - 1; dependent >= 0; dependent--) {
      if (layout.head(dependent) == head) {
        result = combine(subtree(layout, symbols, dependent), result, Operation.LEFT_ADJOIN);
      }
    }
    for (int dependent = head + 1; dependent < symbols.size(); dependent++) {
      if (layout.head(dependent) == head) {
        result = combine(result, subtree(layout, symbols, dependent), Operation.RIGHT_ADJOIN);
      }
    }
    if (layout.gap(true) != head && layout.gap(false) != head) {
      return result;
    }
    return new Structure<>(
        result.roots(),
        result.category(),
        layout.gap(true) == head ? result.first() : result.leftGap(),
        layout.gap(false) == head ? result.first() : result.rightGap());
  }

  /** Combines two neighbours. Adjoining towards a gap fills it (Su et al. 2010, section 5.3). */
  final Structure<W> combine(Structure<W> left, Structure<W> right, Operation operation) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    if ((checksCategories && !operation.isDefined(left.category(), right.category()))
        || (left.rightGap() != null && operation != Operation.RIGHT_ADJOIN)
        || (right.leftGap() != null && operation != Operation.LEFT_ADJOIN)) {
      discount();
    }
    return switch (operation) {
      case LEFT_ADJOIN ->
          new Structure<>(
              adjoin(right, left.roots(), true),
              right.category(),
              left.leftGap(),
              right.rightGap());
      case RIGHT_ADJOIN ->
          new Structure<>(
              adjoin(left, right.roots(), false),
              left.category(),
              left.leftGap(),
              right.rightGap());
      case LEFT_CONCATENATE, RIGHT_CONCATENATE -> {
        List<W> siblings = new ArrayList<>(left.roots());
        siblings.addAll(right.roots());
        yield new Structure<>(
            siblings,
            Category.floating(operation == Operation.LEFT_CONCATENATE),
            left.leftGap(),
            right.rightGap());
      }
    };
  }

  /** Returns the sub-roots of a structure after it has taken dependents on one side. */
  private List<W> adjoin(Structure<W> governor, List<W> dependents, boolean left) {
    W gap = left ? governor.leftGap() : governor.rightGap();
    if (gap != null) {
      attachAll(gap, dependents, left);
      return governor.roots();
    }
    if (governor.roots().size() == 1) {
      return List.of(attachAll(governor.first(), dependents, left));
    }
    List<W> roots = new ArrayList<>(governor.roots());
    int outermost = left ? 0 : roots.size() - 1;
    roots.set(outermost, attachAll(roots.get(outermost), dependents, left));
    return roots;
  }

  private W attachAll(W head, List<W> dependents, boolean left) {
    W grown = head;
    for (int i = 0; i < dependents.size(); i++) {
      grown = attach(grown, dependents.get(left ? dependents.size() - 1 - i : i), left);
    }
    return grown;
  }

  /**
   * Makes one tree of a sentence's structure. If it floats, its first sub-root heads the others.
   */
  private Structure<W> finish(Structure<W> sentence) {
    if (sentence.roots().size() > 1 || sentence.leftGap() != null || sentence.rightGap() != null) {
      discount();
    }
    if (!sentence.isEmpty()) {
      root(
          attachAll(sentence.first(), sentence.roots().subList(1, sentence.roots().size()), false));
    }
    return nothing;
  }
}
