package org.metataxis.core.engine;

/** What becomes of a document whose language has no model. */
public enum OtherLanguages {
  /**
   * It is translated anyway, with a warning. Among several models there is none to do that, so it
   * is refused.
   */
  TRANSLATE,
  /** It is passed over, with a warning. */
  SKIP,
  /** It is an error. */
  REFUSE
}
