package org.metataxis.core.result;

import java.util.Locale;

/** The kind of rule that a step of a derivation applies. */
public enum StepKind {
  /** A learned rule that names its words. */
  LEXICALIZED,
  /** A learned rule in which words were turned into their tags. */
  GENERALIZED,
  /** A learned rule with a variable over a constituent that is no dependency subtree. */
  PHRASAL,
  /** A word or bilingual phrase without variables. */
  PHRASE,
  /** A rule made up on the spot because no learned rule matched. */
  PSEUDO,
  /** A rule that only joins finished parts. */
  GLUE,
  /** A word without a translation, passed through. */
  UNKNOWN,
  /** A translation that the user required. */
  TERM,
  /** A placeholder, path or the like, placed by no learned rule. */
  PROTECTED,
  /**
   * A whole unit that training saw or a project memory holds, with the translation that it had
   * there.
   */
  MEMORY,
  /**
   * A word without a translation, rendered by its parts, by another of its forms or by its sound.
   */
  GUESS,
  /**
   * All or a part of the translation of a {@link NearMatch}, with a variable for each word or
   * phrase that is translated anew.
   */
  MATCH,
  /** A word, phrase or rule that was learned on the spot, from a known pair. */
  LEARNED;

  /** Returns the lower-case name used in the CAS and in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
