package org.metataxis.cli.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.input.Compression;
import org.metataxis.core.input.FileKind;
import org.metataxis.core.input.LineReader;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.SentenceSplitter;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;

/** Reads documents of every kind that can be translated, one at a time. */
public final class DocumentReader {
  /** The most text that is held back because its last sentence may go on. */
  private static final int LONGEST_PARAGRAPH = 1 << 20;

  private static final Piece LINE_END = new Piece.Space("\n");

  private final ReadOptions options;
  private final boolean sentencePerLine;
  private final @Nullable Path trees;
  private final CasSupply cases;
  private final TreeRepair.Tally repairs = new TreeRepair.Tally();
  private @Nullable SentenceSplitter splitter;
  private @Nullable XmiReader xmi;

  /**
   * Prepares to read. ICU and UIMA load only once a document needs them.
   *
   * @param sentencePerLine whether each line of raw text is one sentence
   * @param trees a file with further trees of the same sentences
   */
  public DocumentReader(
      ReadOptions options, boolean sentencePerLine, @Nullable Path trees, CasSupply cases) {
    this.options = options;
    this.sentencePerLine = sentencePerLine;
    this.trees = trees;
    this.cases = cases;
  }

  /** Streams the pieces of a file. */
  public void read(Path file, Consumer<Piece> action) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      read(in, file.toString(), action);
    }
  }

  /** Streams the pieces of standard input or the like, under a name for messages. */
  public void read(InputStream stream, String name, Consumer<Piece> action) throws IOException {
    if (FileKind.named(name) == FileKind.XMI) {
      readXmi(stream, name, action);
      return;
    }
    Rewindable in = new Rewindable(stream);
    try (LineReader lines = LineReader.open(in, name, options.encoding())) {
      FileKind kind = FileKind.of(lines);
      if (kind == FileKind.XMI) {
        readXmi(in.rewind(), name, action);
        return;
      }
      in.forget();
      if (kind != FileKind.PLAIN || options.tokenized() || trees != null) {
        readSentences(lines, action);
      } else if (sentencePerLine) {
        readLines(lines, action);
      } else {
        readRunningText(lines, action);
      }
    }
  }

  /** Returns what to tell the user about the trees that had to be repaired. */
  public List<String> warnings() {
    return Stream.concat(
            repairs.warning().stream(), xmi == null ? Stream.empty() : xmi.warning().stream())
        .toList();
  }

  private void readSentences(LineReader lines, Consumer<Piece> action) {
    try (SentenceReader reader = SentenceReader.open(lines, trees, options, repairs)) {
      for (AnalyzedSentence next = reader.next(); next != null; next = reader.next()) {
        action.accept(new Piece.Segment(String.join(" ", next.words()), next, reader.position()));
        action.accept(LINE_END);
      }
    }
  }

  private static void readLines(LineReader lines, Consumer<Piece> action) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      action.accept(new Piece.Segment(line, null, lines.name() + ", line " + lines.lineNumber()));
      action.accept(LINE_END);
    }
  }

  /** Passes a paragraph on as soon as its last line shows that it cannot go on. */
  private void readRunningText(LineReader lines, Consumer<Piece> action) {
    StringBuilder paragraph = new StringBuilder();
    long firstLine = 1;
    for (String line = lines.next(); line != null; line = lines.next()) {
      paragraph.append(line).append('\n');
      if (!SentenceSplitter.mayWrap(line) || paragraph.length() > LONGEST_PARAGRAPH) {
        split(paragraph.toString(), lines.name(), firstLine, action);
        paragraph.setLength(0);
        firstLine = lines.lineNumber() + 1;
      }
    }
    split(paragraph.toString(), lines.name(), firstLine, action);
  }

  private void split(String text, String name, long firstLine, Consumer<Piece> action) {
    long line = firstLine;
    int reached = 0;
    for (Span sentence : splitter().split(text)) {
      String gap = text.substring(reached, sentence.start());
      String written = text.substring(sentence.start(), sentence.end());
      line += lineBreaks(gap);
      action.accept(new Piece.Space(gap));
      action.accept(new Piece.Segment(written, null, name + ", line " + line));
      line += lineBreaks(written);
      reached = sentence.end();
    }
    action.accept(new Piece.Space(text.substring(reached)));
  }

  private static long lineBreaks(String text) {
    return text.chars().filter(c -> c == '\n').count();
  }

  private void readXmi(InputStream in, String name, Consumer<Piece> action) throws IOException {
    if (trees != null) {
      throw new BadInputException(name, "is XMI, which holds its own trees. Drop --source-trees");
    }
    if (xmi == null) {
      xmi =
          new XmiReader(
              cases,
              text -> sentencePerLine ? SentenceSplitter.lines(text) : splitter().split(text));
    }
    xmi.read(Compression.unpack(in), name, action);
  }

  private SentenceSplitter splitter() {
    if (splitter == null) {
      splitter = new SentenceSplitter(options.language());
    }
    return splitter;
  }
}
