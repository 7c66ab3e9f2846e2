package org.metataxis.core.text;

/** An analysis that a model may need on top of the tokens. */
public enum Layer {
  /** Part-of-speech tags. */
  TAGS,
  /** A dependency tree. */
  DEPENDENCIES,
  /** A constituency tree. */
  CONSTITUENTS
}
