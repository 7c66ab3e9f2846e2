package org.metataxis.language.unit;

/**
 * What is known of the target when a file is read. It decides which units a catalog has.
 *
 * @param keys where the model's corpus has its access keys
 * @param repairsFuzzy whether fuzzy entries that have their previous text are translated anew
 */
public record TargetHabits(String language, KeyPlacement keys, boolean repairsFuzzy) {
  /** For a file that is read before its target language is chosen. */
  public static final TargetHabits UNKNOWN = of("und");

  /** Takes a target whose fuzzy entries stay as they are. */
  public TargetHabits(String language, KeyPlacement keys) {
    this(language, keys, false);
  }

  /** Returns a target of which only the language is known. */
  public static TargetHabits of(String language) {
    return new TargetHabits(language, KeyPlacement.UNKNOWN);
  }

  /** Returns this target with fuzzy entries repaired, or not. */
  public TargetHabits withFuzzyRepair(boolean repaired) {
    return new TargetHabits(language, keys, repaired);
  }

  /** Tells whether the language is known. */
  public boolean isKnown() {
    return !language.equals(UNKNOWN.language);
  }
}
