package org.metataxis.models.edge;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.search.Rule;

/**
 * The target side of a transfer rule (section 2.2), as a rule's structure stores it.
 *
 * @param left whether the dependent falls to the left of the head
 * @param adjacent whether it touches the head
 * @param head the target head's words; empty if the rule goes with any translation of its head
 */
record TargetEdge(boolean left, boolean adjacent, IntList head) {

  static TargetEdge of(Rule rule) {
    int[] structure = rule.structure();
    return new TargetEdge(
        structure[0] != 0,
        structure[1] != 0,
        IntArrayList.wrap(structure).subList(2, structure.length));
  }

  void writeTo(RuleDraft draft) {
    draft.structure(left ? 1 : 0).structure(adjacent ? 1 : 0);
    head.forEach(draft::structure);
  }
}
