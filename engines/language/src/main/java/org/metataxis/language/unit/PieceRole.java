package org.metataxis.language.unit;

/** What a piece of a unit is to the translation. */
public enum PieceRole {
  /** Text to translate. */
  TEXT,
  /** The first tag of a pair. */
  OPEN,
  /** The first tag of a pair whose content stays as it is. */
  OPEN_VERBATIM,
  /** The second tag of a pair. */
  CLOSE,
  /** A tag that shows nothing, such as a bookmark or one whose partner is missing. */
  POINT,
  /** A picture or the like, which counts as a word where it stands amid words. */
  OBJECT,
  /** A placeholder, which counts as a word at the ends of a unit too. */
  VARIABLE,
  /** A tag that shows a text, which stays as it is. */
  LITERAL,
  /** Text that comes out exactly once and unchanged, such as a printf code. */
  ARGUMENT,
  /** An argument that also keeps its order among those of its kind. */
  PINNED_ARGUMENT,
  /** White space that only lays the file out. It is dropped where the translation has no space. */
  LAYOUT,
  /** A line break that must stay, and that ends no sentence. */
  WRAP,
  /** A line break or a tab, which ends a sentence unless a small letter follows. */
  BREAK;

  boolean isBlank() {
    return this == LAYOUT || this == WRAP || this == BREAK;
  }

  boolean isArgument() {
    return this == ARGUMENT || this == PINNED_ARGUMENT;
  }

  boolean opens() {
    return this == OPEN || this == OPEN_VERBATIM;
  }
}
