package org.metataxis.cli;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.format.Format;
import org.metataxis.cli.format.FormatWriter;
import org.metataxis.cli.format.Translated;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Translate files or standard input.")
final class TranslateCommand extends Subcommand {
  private static final int DEFAULT_LIST_LENGTH = 10;

  @Parameters(index = "0", paramLabel = "DIR", description = "The model.")
  private String location;

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      defaultValue = "-",
      description = "CoNLL-U, Penn brackets or plain text. Default: standard input.")
  private List<Path> files;

  @Option(
      names = "--source-trees",
      paramLabel = "F",
      description = "Further trees of the same sentences.")
  private @Nullable Path sourceTrees;

  @SuppressWarnings("unused") // States what holds anyway: no reader splits or joins lines.
  @Option(names = "--lines", description = "Plain text is one sentence a line.")
  private boolean lines;

  @Option(names = "--tokenized", description = "Plain text is already tokens.")
  private boolean tokenized;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of: ${COMPLETION-CANDIDATES}. Default: text, or nbest with --nbest.")
  private @Nullable Format format;

  @Option(
      names = "--nbest",
      paramLabel = "K",
      converter = Positive.class,
      description = "Distinct translations per sentence. Default: 1, or 10 with --format nbest.")
  private @Nullable Integer nbest;

  @Option(
      names = "--beam",
      paramLabel = "N",
      converter = Positive.class,
      description = "The width of the search: wider is slower and misses less.")
  private @Nullable Integer beam;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The file to write. Default: standard output.")
  private @Nullable Path out;

  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  private long sentences;

  @Override
  void run(Console console) throws Exception {
    require(sourceTrees == null || files.size() == 1, "--source-trees goes with exactly one INPUT");
    require(
        listLength() == 1 || format().listsAlternatives(),
        "--format "
            + format()
            + " has one line per sentence. Use --format nbest or jsonl with --nbest");
    Model model = Model.load(location);
    Stopwatch time = Stopwatch.start();
    Output.write(out, console, writer -> translate(model, writer, console));
    if (out != null && Files.isRegularFile(out)) {
      format().accompany(out);
    }
    console
        .display()
        .note(
            String.format(
                Locale.ROOT,
                "Translated %d %s in %s (%.1f sentences/s)",
                sentences,
                sentences == 1 ? "sentence" : "sentences",
                time,
                sentences / time.seconds()));
  }

  private void translate(Model model, Writer writer, Console console) throws Exception {
    Manifest manifest = model.manifest();
    Side side = new Side(manifest.sourceLanguage(), tokenized, manifest.layers(), console.display());
    FormatWriter document = format().open(writer, manifest);
    // A bar would garble translations that go to the same terminal.
    Progress progress = out == null ? Progress.SILENT : console.display();
    progress.begin("Translating", 0);
    try (Inputs inputs = encoding.inputs(console)) {
      OrderedPool.<AnalyzedSentence, Translated>map(
          threads.count(),
          action -> files.forEach(file -> inputs.forEach(file, sourceTrees, side, action)),
          () -> {
            Decoder decoder = model.decoder(search());
            return sentence -> new Translated(sentence, decoder.translate(sentence));
          },
          translated -> {
            document.write(translated);
            sentences++;
            progress.advance(1);
          },
          writer);
      document.finish();
      writer.flush();
      console.display().end();
    }
  }

  private Format format() {
    return format != null ? format : listLength() > 1 ? Format.NBEST : Format.TEXT;
  }

  private int listLength() {
    return nbest != null ? nbest : format == Format.NBEST ? DEFAULT_LIST_LENGTH : 1;
  }

  private SearchOptions search() {
    SearchOptions options = SearchOptions.defaults().withNbest(listLength());
    return beam == null ? options : options.withBeam(beam);
  }
}
