package org.metataxis.cli.format;

import java.io.IOException;

/** Writes the translations of one document in one format. It never closes its output. */
public interface FormatWriter {

  /** Takes the next sentence. */
  void write(Translated sentence) throws IOException;

  /** Completes the document after its last sentence. */
  default void finish() throws IOException {}
}
