package org.metataxis.language.writing;

import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;

/**
 * A word of a translation, before it has its case and its spaces.
 *
 * @param key the form under which the model knows it
 * @param id that form's id, or the unknown one for a word whose spelling is fixed
 * @param text its spelling, if that is fixed; otherwise the key
 * @param copyOf the source slot that it repeats, or {@link #TRANSLATED}
 * @param gap what must stand before it, as within a term; null to have that decided
 * @param learned whether the text is how a known sentence spells it, so that only its place may
 *     give it a capital
 */
public record Word(
    String key, int id, String text, int copyOf, @Nullable String gap, boolean learned) {
  /** Stands for no slot. */
  public static final int TRANSLATED = -1;

  /** Describes a word whose spelling is fixed, or is left to the recaser. */
  public Word(String key, int id, String text, int copyOf, @Nullable String gap) {
    this(key, id, text, copyOf, gap, false);
  }

  /** Returns the word in this one's place that repeats a source slot. */
  public Word repeating(int slot, String written) {
    return new Word(key, id, written, slot, gap);
  }

  /** Tells whether the spelling must stay. */
  boolean isFixed() {
    return id == Vocabulary.UNKNOWN || copyOf != TRANSLATED;
  }
}
