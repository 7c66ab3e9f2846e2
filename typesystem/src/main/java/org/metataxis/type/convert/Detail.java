package org.metataxis.type.convert;

import org.metataxis.base.Internal;

/** How much of a translation goes into a CAS. Each holds all of those before it. */
@Internal
public enum Detail {
  /** The translations with their scores, and the text and sentences of the target view. */
  STRINGS,
  /** The tokens of both sides, their links, and the doubts. */
  LINKS,
  /** The derivations, and the tags and trees of both sides. */
  STEPS,
  /** The feature values of translations and steps. */
  EVERYTHING;

  /** Tells whether this much includes another amount. */
  public boolean holds(Detail other) {
    return compareTo(other) >= 0;
  }
}
