package org.metataxis.chassis.rules;

import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.search.RuleList;

/**
 * Where a forest builder finds rules, whether they are stored or not. An instance serves one
 * thread.
 */
@FunctionalInterface
public interface RuleLookup {
  /**
   * Returns the rules for the source side {@code symbols[0, length)}, or null if there are none.
   */
  @Nullable RuleList find(int[] symbols, int length);

  /** Returns the rules for a source side, or null if there are none. */
  default @Nullable RuleList find(int... symbols) {
    return find(symbols, symbols.length);
  }
}
