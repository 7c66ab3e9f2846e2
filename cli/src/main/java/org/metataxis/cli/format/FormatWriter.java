package org.metataxis.cli.format;

import java.io.IOException;
import org.metataxis.cli.document.XmiDocument;

/** Writes the translations of one document in one format. It never closes its output. */
public interface FormatWriter {

  /** Takes the CAS that the following sentences were read from. */
  default void origin(XmiDocument document) {}

  /** Takes the next text outside any sentence. */
  default void space(String text) throws IOException {}

  /** Takes the next sentence. */
  void write(Translated sentence) throws IOException;

  /** Completes the document after its last sentence. */
  default void finish() throws IOException {}
}
