package org.metataxis.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.input.Compression;
import org.metataxis.core.store.StagedOutput;

/** Sends results to standard output, or to a file that appears whole or not at all. */
final class Output {
  private Output() {}

  /** Produces the results. */
  interface Content {
    void writeTo(Writer out) throws Exception;
  }

  /** Writes to a file, or to standard output if that is null or {@code -}. */
  static void write(@Nullable Path file, Console console, Content content) throws Exception {
    if (file == null || Set.of("-", "/dev/stdout", "/dev/fd/1").contains(file.toString())) {
      content.writeTo(console.out());
      console.out().flush();
      return;
    }
    try (StagedOutput staged = StagedOutput.beside(file)) {
      staged.removeAbandoned();
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(
                  Compression.pack(Files.newOutputStream(staged.path()), file.toString()),
                  StandardCharsets.UTF_8))) {
        content.writeTo(out);
      }
      staged.commit();
    }
  }
}
