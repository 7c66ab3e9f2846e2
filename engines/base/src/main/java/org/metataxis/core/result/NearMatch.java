package org.metataxis.core.result;

import java.util.Locale;

/**
 * A known sentence whose translation was kept, and repaired where the two sources differ.
 *
 * @param source the known sentence
 * @param target its translation
 * @param similarity 1 less the share of words that had to be changed, added or left out
 * @param origin where it is known from
 */
public record NearMatch(String source, String target, double similarity, Origin origin) {
  /** Where a sentence is known from. */
  public enum Origin {
    /** The text that the model was trained on. */
    TRAINING,
    /** A project memory, or the former translation that a message brings along. */
    PROJECT;

    /** Returns the lower-case name used in the CAS and in JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Returns the similarity as translators' tools show it. It is 99 at most, since 100 is an exact
   * match.
   */
  public int percent() {
    return (int) Math.min(99, Math.round(100 * similarity));
  }
}
