package org.metataxis.core.result;

import java.util.Locale;

/**
 * A reason to check a part of a translation.
 *
 * @param source the source tokens that it is about
 */
public record Doubt(Kind kind, Span source) {

  /** What may be wrong. */
  public enum Kind {
    /** A word was passed through untranslated. */
    UNKNOWN,
    /** A word was rendered by its parts, by another of its forms or by its sound. */
    GUESS,
    /** A word that the corpus mostly translates has no translation, or only a function word. */
    DROPPED,
    /**
     * The sentence was strung together almost word by word, so its order is likely the source's.
     */
    GLUE,
    /** The sentence model finds these words' translation, or its place, very improbable. */
    UNLIKELY;

    /** Returns the lower-case name used in the CAS, in JSON and in notes. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
