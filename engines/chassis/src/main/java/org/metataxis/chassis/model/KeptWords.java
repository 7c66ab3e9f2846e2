package org.metataxis.chassis.model;

import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.RuleList;

/**
 * Hides the rules of a word that they all translate as nothing. Such a word is a rare one that the
 * aligner happened to miss, so it is better guessed at or passed through, as an unknown one is.
 */
public record KeptWords(RuleLookup stored) implements RuleLookup {
  @Override
  public @Nullable RuleList find(int[] symbols, int length) {
    RuleList rules = stored.find(symbols, length);
    return rules != null && length == 1 && writesNothing(rules) ? null : rules;
  }

  private static boolean writesNothing(RuleList rules) {
    for (int rank = 0; rank < rules.size(); rank++) {
      if (rules.get(rank).target().length > 0) {
        return false;
      }
    }
    return true;
  }
}
