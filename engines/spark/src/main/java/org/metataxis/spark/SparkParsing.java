package org.metataxis.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.io.LineSplitter;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.ClassPathParsers;
import org.metataxis.parser.TrainedParser;

/**
 * Parses a file of one sentence a line on the executors, with a trained parser or with one of their
 * class path.
 */
record SparkParsing(Cluster cluster, int linesPerTask, Progress progress) {
  private record Parsed(List<String> conllu, String penn, List<String> warnings)
      implements Serializable {}

  void parse(
      Path input, ReadOptions options, @Nullable Path trained, ConlluBlocks conllu, Writer penn) {
    String language = LanguageCode.primary(options.language());
    boolean tokenized = options.tokenized();
    String name = input.toString();
    // This tells of a missing parser before any work is sent.
    if (trained == null && ClassPathParsers.ofCaller().provider(language).isEmpty()) {
      throw new BadInputException(
          "There is no parser for '"
              + language
              + "'. Give --parser, or add its jars and models to --jars");
    }
    send(input, options.encoding());
    progress.begin("Parsing", 0);
    ShippedFiles shipped = trained == null ? null : ShippedFiles.ofParser(cluster.spark(), trained);
    PerExecutor<LineParser> parser =
        new PerExecutor<>(
            cluster.spark(),
            () ->
                shipped == null
                    ? LineParser.ofClassPath(language)
                    : LineParser.of(TrainedParser.load(shipped.folder())));
    Cluster.fetch(
        cluster
            .chunks()
            .map(
                chunk ->
                    parse(chunk, name, new ReadOptions(language, tokenized, null), parser.get())),
        parsed -> {
          parsed.warnings.forEach(progress::warn);
          try {
            for (String block : parsed.conllu) {
              conllu.add(block);
            }
            penn.write(parsed.penn);
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the trees: " + e.getMessage(), e);
          }
        });
  }

  /** A chunk is the number of its first line, and then its lines. */
  private void send(Path input, @Nullable Charset encoding) {
    try (LineReader lines = LineReader.open(input, encoding)) {
      if (FileKind.of(lines) != FileKind.PLAIN) {
        throw new BadInputException(
            input, "is " + FileKind.of(lines) + ", but plain text is needed here");
      }
      for (String first = lines.next(); first != null; first = lines.next()) {
        StringBuilder chunk = new StringBuilder().append(lines.lineNumber());
        int count = 0;
        for (String line = first;
            line != null;
            line = ++count < linesPerTask ? lines.next() : null) {

          chunk.append('\n').append(line);
        }
        cluster.addChunk(chunk.toString().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private static Parsed parse(byte[] chunk, String name, ReadOptions options, LineParser parser) {
    String[] lines = new String(chunk, StandardCharsets.UTF_8).split("\n", -1);
    LineSplitter splitter = new LineSplitter(options);
    List<String> conllu = new ArrayList<>();
    StringBuilder penn = new StringBuilder();
    List<String> warnings = new ArrayList<>();
    for (int i = 1; i < lines.length; i++) {
      String position = name + ", line " + (Long.parseLong(lines[0]) + i - 1);
      AnalyzedSentence words = splitter.split(lines[i], () -> position);
      LineParser.Trees trees =
          parser.parse(
              words,
              options.tokenized() ? String.join(" ", words.words()) : lines[i],
              position,
              warnings::add);
      conllu.add(trees.conllu());
      penn.append(trees.penn()).append('\n');
    }
    return new Parsed(conllu, penn.toString(), warnings);
  }
}
