package org.metataxis.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.io.LineReader;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;

/** Opens everything that one command reads, and sums up the tree repairs when it is closed. */
final class Inputs implements AutoCloseable {
  /** The file name that stands for standard input. */
  static final Path STANDARD_INPUT = Path.of("-");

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

  /** Streams the sentences of a file, with the further trees of another if that is given. */
  void forEach(Path file, @Nullable Path trees, Side side, Consumer<AnalyzedSentence> action) {
    try (SentenceReader reader = SentenceReader.open(open(file), trees, options(side), repairs)) {
      for (AnalyzedSentence next = reader.next(); next != null; next = reader.next()) {
        action.accept(side.analyze(next, reader::position));
      }
    }
  }

  /** Returns what {@link #forEach} streams. */
  List<AnalyzedSentence> sentences(Path file, @Nullable Path trees, Side side) {
    List<AnalyzedSentence> sentences = new ArrayList<>();
    forEach(file, trees, side, sentences::add);
    return sentences;
  }

  /** Streams a parallel corpus. */
  PairReader pairs(ParallelFiles files, Side source, Side target) {
    PairReader pairs = files.open(options(source), options(target), repairs);
    return new AnalyzedPairs(pairs, source, target, files.target());
  }

  @Override
  public void close() {
    repairs.warning().ifPresent(console.display()::warn);
  }

  private LineReader open(Path file) {
    return file.equals(STANDARD_INPUT)
        ? LineReader.open(console.in(), "standard input", encoding)
        : LineReader.open(file, encoding);
  }

  private ReadOptions options(Side side) {
    return new ReadOptions(side.language(), side.tokenized(), encoding);
  }

  private record AnalyzedPairs(PairReader pairs, Side source, Side target, Path targetFile)
      implements PairReader {
    @Override
    public @Nullable SentencePair next() {
      SentencePair pair = pairs.next();
      if (pair == null) {
        return null;
      }
      return new SentencePair(
          source.analyze(pair.source(), this::position),
          target.analyze(
              pair.target(), () -> targetFile + " (the translation of " + position() + ")"),
          pair.alignment());
    }

    @Override
    public String position() {
      return pairs.position();
    }

    @Override
    public void close() {
      pairs.close();
    }
  }
}
