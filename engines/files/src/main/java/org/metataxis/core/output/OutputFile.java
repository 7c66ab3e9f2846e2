package org.metataxis.core.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metataxis.base.Internal;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.storage.StagedOutput;

/** A file of results that appears whole or not at all, packed if its name says so. */
@Internal
public final class OutputFile {
  private OutputFile() {}

  /** Produces the results. */
  public interface Content {
    /** Writes all of them. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file. */
  public static void write(Path file, Content content) throws IOException {
    try (StagedOutput staged = StagedOutput.beside(file)) {
      staged.removeAbandoned();
      try (OutputStream out =
          Compression.pack(Files.newOutputStream(staged.path()), file.toString())) {
        content.writeTo(out);
      }
      staged.commit();
    }
  }
}
