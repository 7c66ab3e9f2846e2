package org.metataxis.chassis.search;

import org.jspecify.annotations.Nullable;

/**
 * Features that depend on the target side of a rule's tails, such as a language model.
 *
 * <p>A scorer owns a slice of every hypothesis's state. Two hypotheses with equal states are
 * recombined, so the slice must hold all that later scores depend on, and should hold no more. A
 * scorer may charge an estimate, as long as it takes it back when the truth is known. Each decoder
 * has its own scorers.
 */
public interface Scorer {

  /** Returns the length of this scorer's slice of the state. */
  int stateSize();

  /** Hears from search where its slice starts, so that it can read a {@link Derivation#state}. */
  default void setOffset(int offset) {}

  /**
   * Tells whether this scorer's state matters so little that, of hypotheses that differ in nothing
   * else, a search with a cutoff should keep only the best. The last scorers alone may say so.
   */
  default boolean isMinor() {
    return false;
  }

  /**
   * Tells whether two translations of a node with the same words get about the same score and state
   * from this scorer, however they were built.
   */
  default boolean goesByWords() {
    return false;
  }

  /**
   * Scores a rule application and fills in its state.
   *
   * @param node the part of the source that is translated
   * @param edge the edge that the rule belongs to
   * @param rule the rule
   * @param tails the hypotheses that fill its variables
   * @param state the new state, all zeros in this scorer's slice
   * @param offset where the slice starts, in the new state and in the tails'
   * @param features if not null, a full feature vector to add the unweighted values to
   * @return the weighted score, or negative infinity to forbid the application
   */
  double apply(
      Node node,
      Edge edge,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      int offset,
      double @Nullable [] features);
}
