package org.metataxis.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.batch.Batch;
import org.metataxis.cli.batch.SegmentTerms;
import org.metataxis.cli.batch.SentenceTranslator;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.document.CasSupply;
import org.metataxis.cli.document.DocumentReader;
import org.metataxis.cli.document.Piece;
import org.metataxis.cli.folder.Journal;
import org.metataxis.cli.folder.Mirror;
import org.metataxis.cli.format.Format;
import org.metataxis.cli.format.FormatContext;
import org.metataxis.core.consensus.Ensemble;
import org.metataxis.core.decode.InputCheck;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.terms.Glossary;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Translate files, folders or standard input.")
final class TranslateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The model.")
  private String location;

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      defaultValue = "-",
      description =
          "Text, CoNLL-U, Penn brackets, XMI, or a folder of them. Default: standard input.")
  private List<Path> files;

  @Option(
      names = "--source-trees",
      paramLabel = "F",
      description = "Further trees of the same sentences.")
  private @Nullable Path sourceTrees;

  @Option(names = "--lines", description = "One sentence a line, in plain text and in the output.")
  private boolean lines;

  @Option(names = "--tokenized", description = "Plain text is already tokens, a sentence a line.")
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
      description = "Distinct translations per sentence. Default: 1; 10 as nbest, 5 as html.")
  private @Nullable Integer nbest;

  @Option(
      names = "--beam",
      paramLabel = "WIDTH",
      converter = BeamOption.class,
      description = "fast, default, best or a number: wider is slower and misses less.")
  private SearchOptions beam = SearchOptions.defaults();

  private @Nullable Path out;
  private boolean outNamesFolder;

  @Option(
      names = "--with",
      paramLabel = "DIR",
      description = "A further model, to translate by consensus. May be repeated.")
  private List<String> partners = new ArrayList<>();

  @Mixin private GlossaryOption glossaryFile;
  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "The file to write, or the folder for a folder's files. Default: standard output.")
  void setOut(String name) {
    out = Path.of(name);
    outNamesFolder = name.endsWith("/") || name.endsWith(File.separator) || Files.isDirectory(out);
  }

  @Override
  void run(Console console) throws Exception {
    boolean toFolder = outNamesFolder || files.stream().anyMatch(Files::isDirectory);
    validate(toFolder);
    Ensemble model = Ensemble.load(location, partners);
    InputCheck check = model.first().inputCheck(console.display()::warn);
    Glossary glossary =
        glossaryFile.read(model.first().manifest(), encoding.charset(), console.display());
    Batch batch = batch(model, glossary, check, console);
    Stopwatch time = Stopwatch.start();
    if (toFolder) {
      translateFolders(batch, settings(model) + glossary.fingerprint(), time, console);
      check.finish();
    } else {
      translateStream(batch, console);
      check.finish();
      console.display().note("Translated " + speed(batch, time));
    }
  }

  private void validate(boolean toFolder) {
    require(
        sourceTrees == null || (files.size() == 1 && !toFolder),
        "--source-trees goes with exactly one INPUT file, and no folder");
    require(
        listLength() == 1 || format().listsAlternatives(),
        "--format "
            + format()
            + " holds one translation per sentence. Use --format nbest or jsonl with --nbest");
    require(
        !toFolder || (out != null && !out.equals(Inputs.STANDARD_INPUT)),
        "A folder needs --out with the folder to write");
    require(
        !toFolder || !files.contains(Inputs.STANDARD_INPUT),
        "Standard input has no name to mirror. Give --out a file");
  }

  private Batch batch(Ensemble model, Glossary glossary, InputCheck check, Console console) {
    Manifest manifest = model.first().manifest();
    String language = manifest.sourceLanguage();
    Side side = new Side(language, tokenized, model.layers(), console.display());
    Tokenizer tokenizer = Tokenizer.forLanguage(language);
    Function<Piece.Segment, AnalyzedSentence> analysis =
        segment -> {
          AnalyzedSentence sentence = side.analyze(segment.words(tokenizer), segment::position);
          check.add(sentence);
          return sentence;
        };
    SearchOptions search = beam.withNbest(listLength());
    CasSupply cases = new CasSupply();
    return new Batch(
        new DocumentReader(
            new ReadOptions(language, tokenized, encoding.charset()), lines, sourceTrees, cases),
        () ->
            new SentenceTranslator(
                analysis,
                new SegmentTerms(glossary, manifest.targetLanguage()),
                () -> model.decoder(search)::translate),
        threads.count(),
        format(),
        new FormatContext(manifest, model.name(), lines, cases),
        console.display());
  }

  private void translateStream(Batch batch, Console console) throws Exception {
    Batch.Source source =
        (reader, action) -> {
          for (Path file : files) {
            // Several inputs make one new document, so no CAS of theirs can be carried on.
            Consumer<Piece> next =
                piece -> {
                  if (files.size() == 1 || !(piece instanceof Piece.Origin)) {
                    action.accept(piece);
                  }
                };
            if (file.equals(Inputs.STANDARD_INPUT)) {
              reader.read(console.in(), "standard input", next);
            } else {
              reader.read(file, next);
            }
          }
        };
    // A bar would garble translations that go to the same terminal.
    Progress progress = out == null ? Progress.SILENT : console.display();
    Output.write(out, console, writer -> batch.toStream(source, writer, progress));
    console.display().end();
    if (out != null && Files.isRegularFile(out)) {
      format().accompany(Objects.requireNonNull(out.toAbsolutePath().getParent()), files);
    }
  }

  private void translateFolders(Batch batch, String settings, Stopwatch time, Console console)
      throws Exception {
    Path folder = Objects.requireNonNull(out);
    List<Mirror.Entry> documents = Mirror.plan(files, folder, format().extension());
    Batch.Outcome outcome;
    try (Journal journal = Journal.open(folder, settings)) {
      format().accompany(folder, files);
      outcome = batch.toFolder(documents, journal);
    }
    console.display().end();
    console
        .display()
        .note(
            "Translated "
                + count(outcome.written(), "document")
                + ", "
                + speed(batch, time)
                + (outcome.skipped() > 0 ? "; " + outcome.skipped() + " up to date" : ""));
    if (outcome.failed() > 0) {
      throw new BadInputException(
          outcome.failed()
              + " of "
              + count(documents.size(), "document")
              + " failed, as reported above. Once that is mended, the same command does only what is left.");
    }
  }

  /** Returns everything besides its input that an output depends on. */
  private String settings(Ensemble model) {
    return Stream.of(
            new Metataxis.Version().getVersion()[0],
            model.manifests().stream().map(Manifest::toJson).collect(Collectors.joining()),
            format(),
            lines,
            tokenized,
            listLength(),
            beam.preset(),
            beam.beam(),
            encoding.charset())
        .map(String::valueOf)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String speed(Batch batch, Stopwatch time) {
    return String.format(
        Locale.ROOT,
        "%s in %s (%.1f sentences/s)",
        count(batch.sentences(), "sentence"),
        time,
        batch.sentences() / time.seconds());
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private Format format() {
    return format != null ? format : listLength() > 1 ? Format.NBEST : Format.TEXT;
  }

  private int listLength() {
    return nbest != null ? nbest : format != null ? format.defaultListLength() : 1;
  }
}
