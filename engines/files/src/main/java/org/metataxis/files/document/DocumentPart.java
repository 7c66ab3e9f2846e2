package org.metataxis.files.document;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.pipeline.Segment;

/** A part of a document. Its sentences and spaces, in order, spell its text. */
public sealed interface DocumentPart {
  /** A sentence to translate. */
  record Sentence(Segment segment) implements DocumentPart {}

  /** Text outside any sentence. */
  record Space(String text) implements DocumentPart {}

  /** The sentences and spaces that follow spell a unit of a {@link UnitDocument}. */
  record UnitStart(MarkedText text) implements DocumentPart {}

  /** The sentences come from a file of trees. */
  record Trees() implements Origin {}

  /** A file that has nothing to translate, such as a picture. */
  record Other(Path file) implements Origin {}

  /**
   * What the following parts come from. A writer of the document's own format makes a subtype of
   * this, and carries on what the parts leave out.
   */
  non-sealed interface Origin extends DocumentPart {
    /** Returns the language that the document claims to be in, if it does. */
    default @Nullable String language() {
      return null;
    }
  }
}
