package org.metataxis.models.edge;

import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;

/**
 * Definition 1: a head, a dependent, the side it is on and their relation, in one of the instances
 * that rules are learned for (section 3.3).
 *
 * <p>In a rule the head is always a variable, for the head with the dependents that generation has
 * attached so far. The words that the head translates to are part of the {@link TargetEdge}.
 *
 * @param sentence the sentence
 * @param dependent the dependent's position, which identifies the edge
 * @param headAsTag whether the head is generalized
 * @param dependentAsTag whether the dependent is
 */
record SourceEdge(
    EncodedSentence sentence, int dependent, boolean headAsTag, boolean dependentAsTag) {

  /**
   * Returns the lexicalized edge and its two generalizations; when backing off, both at once too.
   */
  static List<SourceEdge> instances(EncodedSentence sentence, int dependent, boolean backOff) {
    return IntStream.range(0, backOff ? 4 : 3)
        .mapToObj(i -> new SourceEdge(sentence, dependent, (i & 1) != 0, (i & 2) != 0))
        .toList();
  }

  int head() {
    return sentence.tree().head(dependent);
  }

  boolean dependentIsLeft() {
    return dependent < head();
  }

  /** An internal dependent is always a variable, and a leaf when it is generalized. */
  boolean dependentIsVariable() {
    return dependentAsTag || !sentence.tree().isLeaf(dependent);
  }

  /** Returns the head's number among the rule's variables. */
  int headVariable() {
    return dependentIsLeft() && dependentIsVariable() ? 1 : 0;
  }

  /** Returns the source side: the two nodes in their order, then the relation. */
  int[] symbols() {
    SymbolRole asWord =
        sentence.tree().isLeaf(dependent) ? SymbolRole.LEAF_WORD : SymbolRole.SUBTREE_WORD;
    SymbolRole asTag =
        sentence.tree().isLeaf(dependent) ? SymbolRole.LEAF_TAG : SymbolRole.SUBTREE_TAG;
    int own =
        dependentAsTag
            ? asTag.symbol(sentence.tags()[dependent])
            : asWord.symbol(sentence.words()[dependent]);
    int head =
        headAsTag
            ? SymbolRole.CORE_TAG.symbol(sentence.tags()[head()])
            : SymbolRole.CORE_WORD.symbol(sentence.words()[head()]);
    int relation = SymbolRole.RELATION.symbol(sentence.relations()[dependent]);
    return dependentIsLeft() ? new int[] {own, head, relation} : new int[] {head, own, relation};
  }
}
