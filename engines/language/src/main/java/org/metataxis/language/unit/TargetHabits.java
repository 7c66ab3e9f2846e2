package org.metataxis.language.unit;

/**
 * What is known of the target when a file is read. Its language decides which units a plural has.
 *
 * @param keys where the model's corpus has its access keys
 */
public record TargetHabits(String language, KeyPlacement keys) {
  /** For a file that is read before its target language is chosen. */
  public static final TargetHabits UNKNOWN = of("und");

  /** Returns a target of which only the language is known. */
  public static TargetHabits of(String language) {
    return new TargetHabits(language, KeyPlacement.UNKNOWN);
  }

  /** Tells whether the language is known. */
  public boolean isKnown() {
    return !language.equals(UNKNOWN.language);
  }
}
