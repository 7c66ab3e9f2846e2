package org.metataxis.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.cli.console.Console;
import org.metataxis.core.output.OutputFile;
import org.metataxis.flags.StandardInput;

/** Sends results to standard output, or to a file that appears whole or not at all. */
final class Output {
  private Output() {}

  /** Produces the results. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Refuses an output that is one of the inputs, or the file that standard input comes from. */
  static void requireApart(@Nullable Path out, Path... inputs) {
    requireApart(out, InputFiles.of(sources(List.of(inputs))));
  }

  /** The same for inputs that are known already. */
  static void requireApart(@Nullable Path out, InputFiles inputs) {
    if (out != null && !out.equals(StandardInput.NAME)) {
      inputs.requireOther(out);
    }
  }

  /** Returns inputs with the name that the system has for standard input in place of {@code -}. */
  static List<Path> sources(List<Path> inputs) {
    return inputs.stream()
        .map(input -> input.equals(StandardInput.NAME) ? Path.of("/dev/stdin") : input)
        .toList();
  }

  /** Writes text to a file, or to standard output if that is null or {@code -}. */
  static void write(@Nullable Path file, Console console, Content content) throws IOException {
    writeBytes(
        file,
        console,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  /** The same for bytes. */
  static void writeBytes(@Nullable Path file, Console console, OutputFile.Content content)
      throws IOException {
    if (file == null || Set.of("-", "/dev/stdout", "/dev/fd/1").contains(file.toString())) {
      content.writeTo(console.bytes());
    } else {
      OutputFile.write(file, content);
    }
  }
}
