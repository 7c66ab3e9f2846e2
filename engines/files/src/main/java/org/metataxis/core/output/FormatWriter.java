package org.metataxis.core.output;

import java.io.IOException;
import org.metataxis.base.Internal;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.pipeline.PipelineResult;

/** Writes the translations of one document in one format. It never closes its output. */
@Internal
public interface FormatWriter {

  /** Takes what the following sentences were read from. */
  default void origin(DocumentPart.Origin document) throws IOException {}

  /** Takes the unit that the following sentences and spaces spell, with its markup. */
  default void unit(MarkedText unit) {}

  /** Takes the next text outside any sentence. */
  default void space(String text) throws IOException {}

  /** Takes the next sentence. */
  void write(PipelineResult sentence) throws IOException;

  /** Completes the document after its last sentence. */
  default void finish() throws IOException {}
}
