package org.metataxis.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.cli.console.Console;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.flags.StandardInput;

/**
 * Opens the lines and tokens that one command reads, and sums up the tree repairs when it is
 * closed.
 */
final class Inputs implements AutoCloseable {
  private final Console console;

  private final @Nullable Charset encoding;
  private final TreeRepair.Tally repairs = new TreeRepair.Tally();

  Inputs(Console console, @Nullable Charset encoding) {
    this.console = console;
    this.encoding = encoding;
  }

  /** Returns all lines of a file, whatever they hold. */
  List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = open(file)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Streams the sentences of a file of tokens or trees. */
  void forEach(Path file, Consumer<AnalyzedSentence> action) {
    try (SentenceReader reader = SentenceReader.open(open(file), null, tokens(), repairs)) {
      for (AnalyzedSentence next = reader.next(); next != null; next = reader.next()) {
        action.accept(next);
      }
    }
  }

  /** Streams the pairs of two such files. */
  PairReader pairs(Path source, Path target) {
    return new ParallelFiles(source, null, target, null).open(tokens(), tokens(), repairs);
  }

  @Override
  public void close() {
    repairs.warning().ifPresent(console.display()::warn);
  }

  private LineReader open(Path file) {
    return file.equals(StandardInput.NAME)
        ? LineReader.open(console.in(), "standard input", encoding)
        : LineReader.open(file, encoding);
  }

  private ReadOptions tokens() {
    return new ReadOptions("und", true, encoding);
  }
}
