package org.metataxis.formats.file;

import java.io.IOException;
import org.metataxis.language.unit.Rewriting;

/** Reads and writes one format. */
public interface FormatFilter {
  /**
   * Returns a file with its units replaced. It offers the same units whatever comes back.
   *
   * @throws BadInputException if the file is damaged
   */
  byte[] rewrite(SourceFile file, Rewriting rewriting) throws IOException;
}
