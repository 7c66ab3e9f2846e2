package org.metataxis.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.input.LineReader;
import org.metataxis.core.io.CorpusFile;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.core.work.Workers;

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
    forEachPlaced(
        file,
        trees,
        side,
        (sentence, position) -> action.accept(side.analyze(sentence, () -> position)));
  }

  /** Returns what {@link #forEach} streams. */
  List<AnalyzedSentence> sentences(Path file, @Nullable Path trees, Side side) {
    List<AnalyzedSentence> sentences = new ArrayList<>();
    forEach(file, trees, side, sentences::add);
    return sentences;
  }

  /** Streams a parallel corpus, and parses on one thread what needs it. */
  PairReader pairs(ParallelFiles files, Side source, Side target) {
    return pairs(files, source, target, 1);
  }

  /** Streams a parallel corpus, and parses what needs it. */
  PairReader pairs(ParallelFiles files, Side source, Side target, int threads) {
    PairReader pairs = files.open(options(source), options(target), repairs);
    return new AnalyzedPairs(
        pairs, () -> files.check(options(source), options(target)), source, target, threads);
  }

  /** Streams a corpus that is one file, and parses what needs it. */
  PairReader pairs(
      CorpusFile corpus, @Nullable Path alignment, Side source, Side target, int threads) {
    PairReader pairs = corpus.open(options(source), options(target), alignment, console.display());
    Runnable check =
        () -> {
          if (Files.isRegularFile(corpus.file())
              && (alignment == null || Files.isRegularFile(alignment))) {
            try (PairReader again =
                corpus.open(options(source), options(target), alignment, Progress.SILENT)) {
              again.skipAll();
            }
          }
        };
    return new AnalyzedPairs(pairs, check, source, target, threads);
  }

  /** Streams the sentences of a file as they are, each with its position, to be analyzed later. */
  private void forEachPlaced(
      Path file, @Nullable Path trees, Side side, BiConsumer<AnalyzedSentence, String> action) {
    try (SentenceReader reader = SentenceReader.open(open(file), trees, options(side), repairs)) {
      for (AnalyzedSentence next = reader.next(); next != null; next = reader.next()) {
        action.accept(next, reader.position());
      }
    }
  }

  /** Returns the sentences of a file, and parses those that need it. */
  List<AnalyzedSentence> sentences(Path file, @Nullable Path trees, Side side, int threads) {
    List<AnalyzedSentence> sentences = new ArrayList<>();
    List<String> positions = new ArrayList<>();
    forEachPlaced(
        file,
        trees,
        side,
        (sentence, position) -> {
          sentences.add(sentence);
          positions.add(position);
        });
    int[] unparsed =
        IntStream.range(0, sentences.size()).filter(i -> !side.isReady(sentences.get(i))).toArray();
    if (unparsed.length > 0) {
      IntConsumer parse =
          i -> {
            sentences.set(i, side.analyze(sentences.get(i), () -> positions.get(i)));
            console.display().advance(1);
          };
      console.display().begin("Parsing " + file, unparsed.length);
      // What is wrong with all sentences is thus reported of the first.
      parse.accept(unparsed[0]);
      new Workers(threads).forEach(unparsed.length - 1, i -> parse.accept(unparsed[i + 1]));
    }
    return sentences;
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
}
