package org.metataxis.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.document.DocumentParser;
import org.metataxis.core.document.DocumentPart;
import org.metataxis.core.document.ReadContext;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.PennFormatter;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.parsing.LazyParser;
import org.metataxis.core.pipeline.Analysis;
import org.metataxis.core.pipeline.Segment;
import org.metataxis.core.pipeline.TextRules;
import org.metataxis.core.surface.SentenceSplitter;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.OrderedPool;
import org.metataxis.core.work.Progress;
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

  private void parse(Console console, Writer conllu, Writer penn) throws IOException {
    Set<Layer> layers =
        noConstituents ? EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES) : EnumSet.allOf(Layer.class);
    Progress progress = console.display();
    Analysis analysis =
        new Analysis(
            TextRules.plain(language),
            layers,
            new LazyParser(language, Parsers.installed(progress), progress, null),
            progress);
    progress.begin("Parsing", 0);
    OrderedPool.<Segment, Parsed>map(
        threads.count(),
        action -> read(console, action),
        () ->
            segment -> {
              AnalyzedSentence sentence = analysis.apply(segment).sentence();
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

  private void read(Console console, Consumer<Segment> action) throws IOException {
    ReadOptions options = new ReadOptions(language, tokenized, encoding.charset());
    DocumentParser reader =
        new DocumentParser(
            new ReadContext(options, lines, null, new SentenceSplitter(language)::split));
    Consumer<DocumentPart> segments =
        part -> {
          if (part instanceof DocumentPart.Sentence sentence) {
            action.accept(sentence.segment());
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
