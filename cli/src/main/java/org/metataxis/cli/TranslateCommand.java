package org.metataxis.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.OptionalArgument;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.consensus.Ensemble;
import org.metataxis.core.directory.LocationPattern;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.MultilingualTranslator;
import org.metataxis.core.engine.OtherLanguages;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.result.FolderReport;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.batch.Batch;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.flags.StandardInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Translate files, folders or standard input.")
final class TranslateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "The model. With $${language} in it, each file gets the model of its language.")
  private String location;

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      defaultValue = "-",
      description =
          "Text, documents, catalogs, subtitles, CoNLL-U, Penn brackets, XMI, or a folder of them."
              + " Default: standard input.")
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
      description =
          "One of: ${COMPLETION-CANDIDATES}. Default: text; original for a single document;"
              + " nbest with --nbest.")
  private @Nullable OutputFormat format;

  @Option(
      names = "--nbest",
      paramLabel = "K",
      converter = PositiveCount.class,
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

  @Option(
      names = "--glossary",
      paramLabel = "F",
      description = "Terms and their required translations, as CSV, TSV or TBX.")
  private @Nullable Path glossary;

  @Option(
      names = "--inflect-terms",
      description = "Match and write the glossary's terms in other forms too.")
  private boolean inflectTerms;

  @Option(
      names = "--memory",
      paramLabel = "F",
      description =
          "Translations of your own to learn from, in any format of a corpus. May be repeated.")
  private List<Path> memories = new ArrayList<>();

  @Option(
      names = "--no-memory",
      description = "Decode even a unit that training saw, or nearly so.")
  private boolean noMemory;

  @Option(
      names = "--protect",
      paramLabel = "REGEX",
      description = "Keep what this matches unchanged. May be repeated.")
  private List<Pattern> protectedPatterns = new ArrayList<>();

  @Option(
      names = "--no-protect",
      paramLabel = "KIND",
      split = ",",
      description = "Translate these kinds of span, such as path, like other words.")
  private List<String> unprotectedKinds = new ArrayList<>();

  @Option(
      names = "--other-languages",
      paramLabel = "WHAT",
      description =
          "translate, skip or refuse a file whose language has no model. Default: translate, or refuse among several models.")
  private @Nullable OtherLanguages others;

  @Option(
      names = "--repair-fuzzy",
      description = "Update the translations of fuzzy PO entries that have their previous msgid.")
  private boolean repairFuzzy;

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
    if (others != null || LocationPattern.isPattern(location)) {
      translateByLanguage(toFolder, console);
      return;
    }
    Ensemble models = Ensemble.load(location, partners);
    TextTranslator translator = models.translator(options(models.first(), console));
    if (toFolder) {
      Stopwatch time = Stopwatch.start();
      report(translator.translateAll(files, Objects.requireNonNull(out)), time, console);
    } else {
      translateFiles(translator, console);
    }
  }

  private void translateByLanguage(boolean toFolder, Console console) throws IOException {
    require(
        partners.isEmpty(), "--with goes with one language, and so not with a choice by language");
    require(
        toFolder || (files.size() == 1 && Files.isRegularFile(files.get(0))),
        "To choose a model by language, name one file, or give --out a folder");
    MultilingualTranslator translators =
        new MultilingualTranslator(
            MultilingualTranslator.load(location),
            model -> options(model, console),
            Objects.requireNonNullElse(others, OtherLanguages.TRANSLATE));
    if (toFolder) {
      Stopwatch time = Stopwatch.start();
      report(translators.translateAll(files, Objects.requireNonNull(out)), time, console);
      return;
    }
    Optional<TextTranslator> chosen = translators.translatorOf(files.get(0));
    if (chosen.isPresent()) {
      translateFiles(chosen.get(), console);
    }
  }

  private void translateFiles(TextTranslator translator, Console console) throws IOException {
    Output.requireApart(out, translator.inputsWith(Output.sources(files)));
    OutputFormat chosen = files.size() == 1 ? translator.formatOf(files.get(0)) : format();
    translateStream(translator.batch(chosen), console);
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
        format != OutputFormat.ORIGINAL || toFolder || files.size() == 1,
        "Several documents in their own formats need --out with a folder, such as --out done/");
    require(
        !toFolder || (out != null && !out.equals(StandardInput.NAME)),
        "A folder needs --out with the folder to write");
    require(
        !toFolder || !files.contains(StandardInput.NAME),
        "Standard input has no name to mirror. Give --out a file");
  }

  private TranslationOptions options(Model model, Console console) {
    TranslationOptions options =
        TranslationOptions.defaults()
            .withSearch(beam.withNbest(listLength()))
            .withLines(lines)
            .withMemory(!noMemory)
            .withProtectedPatterns(protectedPatterns)
            .withUnprotectedKinds(unprotectedKinds)
            .withTokenized(tokenized)
            .withFuzzyRepair(repairFuzzy)
            .withThreads(threads.count())
            .withProgress(console.display())
            .withParsers(Parsers.installed(console.display()));
    if (!memories.isEmpty()) {
      Manifest languages = model.manifest();
      options =
          options.withProjectMemory(
              ProjectMemory.read(
                  memories,
                  languages.sourceLanguage(),
                  languages.targetLanguage(),
                  encoding.charset(),
                  console.display()));
    }
    if (format != null || listLength() > 1) {
      options = options.withFormat(format());
    }
    options =
        OptionalArgument.apply(
            options.withInflectedTerms(inflectTerms), glossary, TranslationOptions::withGlossary);
    options = OptionalArgument.apply(options, sourceTrees, TranslationOptions::withSourceTrees);
    return OptionalArgument.apply(options, encoding.charset(), TranslationOptions::withEncoding);
  }

  private void translateStream(Batch batch, Console console) throws IOException {
    Stopwatch time = Stopwatch.start();
    Batch.Source source =
        (reader, action) -> {
          for (Path file : files) {
            // Several inputs make one new document, so no CAS of theirs can be carried on.
            Consumer<DocumentPart> next =
                part -> {
                  if (files.size() == 1
                      || part instanceof UnitDocument
                      || !(part instanceof DocumentPart.Origin)) {
                    action.accept(part);
                  }
                };
            if (file.equals(StandardInput.NAME)) {
              reader.read(console.in(), "standard input", next);
            } else {
              reader.read(file, next);
            }
          }
        };
    // A bar would garble translations that go to the same terminal.
    Progress progress = out == null ? Progress.SILENT : console.display();
    Output.writeBytes(out, console, bytes -> batch.toStream(source, bytes, progress));
    console.display().end();
    if (out != null && Files.isRegularFile(out)) {
      batch.accompany(Objects.requireNonNull(out.toAbsolutePath().getParent()), files);
    }
    if (format == null && !lines && !tokenized) {
      batch.hint().ifPresent(console.display()::warn);
    }
    console.display().note("Translated " + speed(batch.sentences(), time));
  }

  private static void report(FolderReport outcome, Stopwatch time, Console console) {
    console.display().end();
    console
        .display()
        .note(
            "Translated "
                + count(outcome.written(), "document")
                + ", "
                + speed(outcome.sentences(), time)
                + (outcome.skipped() > 0 ? "; " + outcome.skipped() + " up to date" : ""));
    if (outcome.failed() > 0) {
      throw new BadInputException(
          outcome.failed()
              + " of "
              + count(outcome.written() + outcome.skipped() + outcome.failed(), "document")
              + " failed, as reported above. Once that is mended, the same command does only what is left.");
    }
  }

  private static String speed(long sentences, Stopwatch time) {
    return String.format(
        Locale.ROOT,
        "%s in %s (%.1f sentences/s)",
        count(sentences, "sentence"),
        time,
        sentences / time.seconds());
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private OutputFormat format() {
    return format != null ? format : listLength() > 1 ? OutputFormat.NBEST : OutputFormat.TEXT;
  }

  private int listLength() {
    return nbest != null ? nbest : format != null ? format.defaultListLength() : 1;
  }
}
