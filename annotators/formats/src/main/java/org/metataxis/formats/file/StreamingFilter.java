package org.metataxis.formats.file;

import java.io.IOException;
import java.io.OutputStream;
import org.metataxis.language.unit.Rewriting;

/** Reads and writes one format, whose files may be too large to hold. */
public interface StreamingFilter {
  /**
   * Writes a file with its units replaced. It offers the same units whatever comes back.
   *
   * @throws BadInputException if the file is damaged
   */
  void rewrite(SourceFile file, Rewriting rewriting, OutputStream out) throws IOException;
}
