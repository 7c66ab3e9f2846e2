package org.metataxis.formats.file;

import java.io.IOException;
import java.io.OutputStream;
import org.metataxis.language.unit.Rewriting;

/** Reads and writes one format, whose files are held in memory. */
public interface FormatFilter extends StreamingFilter {
  /**
   * Returns a file with its units replaced. It offers the same units whatever comes back.
   *
   * @throws BadInputException if the file is damaged
   */
  byte[] rewrite(SourceFile file, Rewriting rewriting) throws IOException;

  @Override
  default void rewrite(SourceFile file, Rewriting rewriting, OutputStream out) throws IOException {
    out.write(rewrite(file, rewriting));
  }
}
