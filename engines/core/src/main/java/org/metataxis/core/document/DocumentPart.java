package org.metataxis.core.document;

import org.metataxis.core.pipeline.Segment;

/** A part of a document. Its sentences and spaces, in order, spell its text. */
public sealed interface DocumentPart {
  /** A sentence to translate. */
  record Sentence(Segment segment) implements DocumentPart {}

  /** Text outside any sentence. */
  record Space(String text) implements DocumentPart {}

  /**
   * What the following parts come from. A writer of the document's own format makes a subtype of
   * this, and carries on what the parts leave out.
   */
  non-sealed interface Origin extends DocumentPart {}
}
