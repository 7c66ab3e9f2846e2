package org.metataxis.models.hiero;

import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.core.text.DependencyTree;

/** Says what stands for a span of one sentence where a rule has a gap. */
@FunctionalInterface
interface GapLabels {
  /** The answer for a span that fills no gap. No symbol is negative. */
  int NONE = -1;

  /** Any span fills any gap, as in Chiang's grammar. */
  GapLabels ANY = (start, end) -> SymbolRole.GAP.symbol();

  /** Returns the source symbol for the words {@code [start, end)}, or {@link #NONE}. */
  int of(int start, int end);

  /** A span with one head fills the gaps for that head's tag, so no noun takes a clause's place. */
  static GapLabels byHeadTag(EncodedSentence sentence) {
    DependencyTree tree = sentence.tree();
    return (start, end) -> {
      int label = NONE;
      for (int word = start; word < end; word++) {
        if (tree.head(word) < start || tree.head(word) >= end) {
          if (label != NONE) {
            return NONE;
          }
          label = SymbolRole.CATEGORY.symbol(sentence.tags()[word]);
        }
      }
      return label;
    };
  }
}
