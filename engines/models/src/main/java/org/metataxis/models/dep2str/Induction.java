package org.metataxis.models.dep2str;

import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.extract.RuleDraft;

/** A way to induce the lexicalized and generalized rules of a relation in one sentence pair. */
interface Induction {

  /** Gives the rules of a relation to the sink, if its alignment allows any. */
  void induce(Relation relation);

  /** Starts a draft with the source side of an instance. */
  static void writeSource(
      Relation relation, int instance, EncodedSentence sentence, RuleDraft draft) {
    draft.clear();
    for (Member member : relation.members()) {
      SymbolRole role = member.role(instance);
      if (role.isWord()) {
        draft.sourceWord(role, member.word());
      } else {
        member.spell(instance, sentence, draft::sourceSymbol);
      }
    }
  }

  /** Returns each member's number among the variables of an instance, or -1 for a word. */
  static int[] variables(Relation relation, int instance) {
    int[] numbers = new int[relation.size()];
    int next = 0;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = relation.members()[i].role(instance).isVariable() ? next++ : -1;
    }
    return numbers;
  }
}
