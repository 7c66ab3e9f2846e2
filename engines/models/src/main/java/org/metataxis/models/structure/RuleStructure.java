package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Rule;

/**
 * The dependency structure of a rule's target side. It is stored as the category, whether it is
 * ill-formed, the symbols with a gap on the left and on the right, and then each symbol's head, tag
 * and relation. A rule that stores nothing, such as an unknown word's, has its last word as head.
 */
record RuleStructure(Rule rule) {
  /** No symbol: the head of a sub-root, or the place of a gap that is not there. */
  static final int NONE = -1;

  private static final List<Category> CATEGORIES = List.of(Category.values());
  private static final int HEADER = 4;
  private static final int PER_SYMBOL = 3;

  static IntArrayList header(Category category, boolean illFormed, int leftGap, int rightGap) {
    return IntArrayList.of(CATEGORIES.indexOf(category), illFormed ? 1 : 0, leftGap, rightGap);
  }

  static void addSymbol(IntArrayList structure, int head, int tag, int relation) {
    structure.add(head);
    structure.add(tag);
    structure.add(relation);
  }

  private int get(int index, int otherwise) {
    return rule.structure().length == 0 ? otherwise : rule.structure()[index];
  }

  Category category() {
    return CATEGORIES.get(get(0, 0));
  }

  boolean isIllFormed() {
    return get(1, 0) != 0;
  }

  int gap(boolean left) {
    return get(left ? 2 : 3, NONE);
  }

  int head(int symbol) {
    int last = rule.target().length - 1;
    return get(
        HEADER + PER_SYMBOL * symbol, symbol == last || rule.verbatim().isEmpty() ? NONE : last);
  }

  int tag(int symbol) {
    return get(HEADER + PER_SYMBOL * symbol + 1, Vocabulary.UNKNOWN);
  }

  int relation(int symbol) {
    return get(HEADER + PER_SYMBOL * symbol + 2, Vocabulary.UNKNOWN);
  }
}
