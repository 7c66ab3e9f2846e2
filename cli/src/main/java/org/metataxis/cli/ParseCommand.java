package org.metataxis.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.metataxis.cli.batch.OrderedPool;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.document.CasSupply;
import org.metataxis.cli.document.DocumentReader;
import org.metataxis.cli.document.Piece;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.PennFormatter;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parse",
    description = "Write the tags and trees of raw text, to train on it more than once.")
final class ParseCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = "Plain text, or - for standard input.")
  private Path input;

  @Option(names = "--language", paramLabel = "CODE", required = true, description = "zh, en or de.")
  private String language;

  @Option(
      names = "--out",
      paramLabel = "PREFIX",
      required = true,
      description = "Writes PREFIX.conllu and PREFIX.penn.")
  private String prefix;

  @Option(names = "--lines", description = "The text is one sentence a line.")
  private boolean lines;

  @Option(names = "--tokenized", description = "The text is already tokens, one sentence a line.")
  private boolean tokenized;

  @Option(names = "--no-constituents", description = "Write only PREFIX.conllu.")
  private boolean noConstituents;

  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  private long sentences;

  private record Parsed(String conllu, String penn) {}

  @Override
  void run(Console console) throws Exception {
    Stopwatch time = Stopwatch.start();
    Output.write(
        Path.of(prefix + ".conllu"),
        console,
        conllu -> {
          if (noConstituents) {
            parse(console, conllu, Writer.nullWriter());
          } else {
            Output.write(Path.of(prefix + ".penn"), console, penn -> parse(console, conllu, penn));
          }
        });
    console
        .display()
        .note("Parsed " + sentences + (sentences == 1 ? " sentence in " : " sentences in ") + time);
  }

  private void parse(Console console, Writer conllu, Writer penn) throws Exception {
    Set<Layer> layers =
        noConstituents ? EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES) : EnumSet.allOf(Layer.class);
    Side side = new Side(language, tokenized, layers, console.display());
    console.display().begin("Parsing", 0);
    Tokenizer tokenizer = Tokenizer.forLanguage(language);
    OrderedPool.<Piece.Segment, Parsed>map(
        threads.count(),
        action -> read(console, action),
        () ->
            segment -> {
              AnalyzedSentence sentence = side.analyze(segment.words(tokenizer), segment::position);
              return new Parsed(
                  ConlluFormatter.format(sentence, segment.unwrapped()),
                  PennFormatter.format(sentence));
            },
        parsed -> {
          conllu.write(parsed.conllu());
          penn.append(parsed.penn()).append('\n');
          sentences++;
          console.display().advance(1);
        },
        () -> {});
    console.display().end();
  }

  private void read(Console console, Consumer<Piece.Segment> action) throws IOException {
    ReadOptions options = new ReadOptions(language, tokenized, encoding.charset());
    DocumentReader reader = new DocumentReader(options, lines, null, new CasSupply());
    Consumer<Piece> segments =
        piece -> {
          if (piece instanceof Piece.Segment segment) {
            action.accept(segment);
          }
        };
    if (input.equals(Inputs.STANDARD_INPUT)) {
      reader.read(console.in(), "standard input", segments);
    } else {
      reader.read(input, segments);
    }
    reader.warnings().forEach(console.display()::warn);
  }
}
