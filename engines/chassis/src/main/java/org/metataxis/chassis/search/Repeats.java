package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/**
 * Knows the words of one node's hypotheses. A third of them repeat the words of a better one, with
 * other rules or other brackets, and the scorers would only find again what they found in that.
 */
final class Repeats {
  /** The same rules in other brackets are summed in another order. */
  private static final double ROUNDING = 1e-9;

  private final Long2ObjectOpenHashMap<Hypothesis> byWords = new Long2ObjectOpenHashMap<>();

  void clear() {
    byWords.clear();
  }

  /** Notes a hypothesis that the scorers have allowed. */
  void add(Hypothesis scored) {
    byWords.put(scored.yieldHash(), scored);
  }

  /**
   * Tells whether a hypothesis has the words of a known one, and no better rules. If so, it gets
   * the score that it would have if the scorers saw both alike.
   */
  boolean settle(Hypothesis unscored) {
    Hypothesis known = byWords.get(unscored.yieldHash());
    if (known == null || known.scoreOfRules + ROUNDING < unscored.scoreOfRules) {
      return false;
    }
    unscored.score = known.score - known.scoreOfRules + unscored.scoreOfRules;
    return true;
  }
}
