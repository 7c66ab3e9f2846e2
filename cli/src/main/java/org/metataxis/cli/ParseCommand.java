package org.metataxis.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.OrderedPool;
import org.metataxis.cli.console.Console;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.document.DocumentParser;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.flags.StandardInput;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.parser.TrainedParser;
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

  @Option(
      names = "--parser",
      paramLabel = "DIR",
      description = "A trained parser, or a model that has one.")
  private @Nullable String parser;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "Without --parser, for CoreNLP: zh, en or de.")
  private @Nullable String language;

  @Option(
      names = "--out",
      paramLabel = "PREFIX",
      required = true,
      description = "Writes PREFIX.conllu, and PREFIX.penn if the parser builds constituents.")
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

  @Override
  void run(Console console) throws Exception {
    Stopwatch time = Stopwatch.start();
    require(parser != null || language != null, "Give --parser DIR, or --language for CoreNLP");
    ParsingRoute route =
        parser != null
            ? ParsingRoute.trained(TrainedParser.load(parser))
            : ParsingRoute.installed(
                Objects.requireNonNull(language), !noConstituents, console.display());
    require(
        language == null || LanguageCode.same(language, route.language()),
        parser + " parses " + route.language() + ", not " + language);
    Output.requireApart(Path.of(prefix + ".conllu"), input);
    if (!noConstituents && route.constituents()) {
      Output.requireApart(Path.of(prefix + ".penn"), input);
    }
    Output.write(
        Path.of(prefix + ".conllu"),
        console,
        conllu -> {
          if (noConstituents || !route.constituents()) {
            parse(route, console, conllu, Writer.nullWriter());
          } else {
            Output.write(
                Path.of(prefix + ".penn"), console, penn -> parse(route, console, conllu, penn));
          }
        });
    console
        .display()
        .note("Parsed " + sentences + (sentences == 1 ? " sentence in " : " sentences in ") + time);
  }

  private void parse(ParsingRoute route, Console console, Writer conllu, Writer penn)
      throws IOException {
    console.display().begin("Parsing", 0);
    ConlluBlocks blocks = new ConlluBlocks(conllu, false);
    OrderedPool.<Segment, ParsingRoute.Parsed>map(
        threads.count(),
        action -> read(route, console, action),
        route::parse,
        parsed -> {
          blocks.add(parsed.conllu());
          penn.append(parsed.penn()).append('\n');
          sentences++;
          console.display().advance(1);
        },
        () -> {});
    blocks.finish();
    console.display().end();
  }

  private void read(ParsingRoute route, Console console, Consumer<Segment> action)
      throws IOException {
    ReadOptions options = new ReadOptions(route.language(), tokenized, encoding.charset());
    DocumentParser reader =
        new DocumentParser(new ReadContext(options, lines, null, route.sentences()));
    Consumer<DocumentPart> segments =
        part -> {
          if (part instanceof DocumentPart.Sentence sentence) {
            action.accept(sentence.segment());
          }
        };
    if (input.equals(StandardInput.NAME)) {
      reader.read(console.in(), "standard input", segments);
    } else {
      reader.read(input, segments);
    }
    reader.warnings().forEach(console.display()::warn);
  }
}
