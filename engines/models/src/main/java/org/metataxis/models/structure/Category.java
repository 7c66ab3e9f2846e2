package org.metataxis.models.structure;

/** The kind of a partial dependency structure (Shen et al. 2008, section 2.1). */
enum Category {
  /** One sub-root, which may take more dependents. */
  FIXED,
  /** Siblings whose head is still to come, on their right. */
  FLOATING_LEFT,
  /** Siblings whose head is still to come, on their left. */
  FLOATING_RIGHT;

  /** Tells whether a structure of this kind is, or can be raised to, dependents on a side. */
  boolean fitsOn(boolean left) {
    return this == FIXED || this == floating(left);
  }

  static Category floating(boolean left) {
    return left ? FLOATING_LEFT : FLOATING_RIGHT;
  }
}
