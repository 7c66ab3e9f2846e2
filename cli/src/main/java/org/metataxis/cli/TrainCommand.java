package org.metataxis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.TrainingFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "train", description = "Train a model on parallel text, and tune it.")
final class TrainCommand extends Subcommand {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      completionCandidates = ModelNames.class,
      description =
          "One of: ${COMPLETION-CANDIDATES}. Default: the best that the given trees allow.")
  private @Nullable String model;

  @Option(
      names = "--source-language",
      paramLabel = "CODE",
      required = true,
      description = "Such as zh.")
  private String sourceLanguage;

  @Option(
      names = "--target-language",
      paramLabel = "CODE",
      required = true,
      description = "Such as en.")
  private String targetLanguage;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The model directory to write.")
  private Path out;

  @Option(
      names = "--source",
      paramLabel = "F",
      description = "CoNLL-U, Penn brackets, or one sentence a line.")
  private @Nullable Path source;

  @Option(
      names = "--source-trees",
      paramLabel = "F",
      description = "Further trees of the same sentences.")
  private @Nullable Path sourceTrees;

  @Option(names = "--target", paramLabel = "F", description = "Their translations.")
  private @Nullable Path target;

  @Option(
      names = "--corpus",
      paramLabel = "F",
      arity = "1..*",
      description = "TMX, XLIFF, PO, MO, TSV or CSV, or a folder of them. Repeatable.")
  private List<Path> corpora = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "N",
      split = ",",
      description = "The table's source and target column, as in 2,3. Default: found.")
  private List<Integer> columns = new ArrayList<>();

  @Option(
      names = "--source-parser",
      paramLabel = "DIR|TREEBANK",
      description = "A trained parser, or CoNLL-U to train one on. It is stored in the model.")
  private @Nullable Path sourceParser;

  @Option(
      names = "--target-parser",
      paramLabel = "DIR|TREEBANK",
      description = "The same for the target side, for a model that builds target trees.")
  private @Nullable Path targetParser;

  @Option(names = "--tokenized", description = "Plain text is already tokens.")
  private boolean tokenized;

  @Option(
      names = "--alignment",
      paramLabel = "F",
      description = "Word links as 0-based i-j. Default: learned.")
  private @Nullable Path alignment;

  @Option(
      names = "--lm",
      paramLabel = "F.arpa",
      description = "A language model of lower-case tokens.")
  private @Nullable Path languageModel;

  @Option(
      names = "--rescoring-lm",
      paramLabel = "F.arpa",
      description = "A second, larger language model that rescores k-best lists.")
  private @Nullable Path rescoringModel;

  @Option(
      names = "--lm-text",
      paramLabel = "F",
      description = "Text to build the language model from. Default: --target.")
  private @Nullable Path languageModelText;

  @Option(names = "--strict", description = "Train the model as its paper defines it.")
  private boolean strict;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Sets an option of the model.")
  private Map<String, String> modelOptions = new LinkedHashMap<>();

  @Option(
      names = "--dev-corpus",
      paramLabel = "F",
      arity = "1..*",
      description = "Held-out pairs to tune on, in the formats of --corpus.")
  private List<Path> devCorpora = new ArrayList<>();

  @Option(
      names = "--no-tune",
      description = "Keep the untuned weights. Default: without --dev-*, tune on a held-out part.")
  private boolean noTune;

  @Option(names = "--dev-source", paramLabel = "F", description = "Held-out sentences to tune on.")
  private @Nullable Path devSource;

  @Option(names = "--dev-source-trees", paramLabel = "F", description = "Further trees of those.")
  private @Nullable Path devSourceTrees;

  @Option(
      names = "--dev-target",
      paramLabel = "F",
      arity = "1..*",
      description = "Their translations, one file per reference.")
  private List<Path> devTargets = new ArrayList<>();

  @Mixin private TuningChoices tuning;
  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) {
    require(
        !corpora.isEmpty() || !devCorpora.isEmpty() || columns.isEmpty(),
        "--columns goes with --corpus");
    require(languageModel == null || languageModelText == null, "Give --lm or --lm-text, not both");
    Stopwatch time = Stopwatch.start();
    Training training =
        Training.of(options())
            .withTuning(tuning.options(threads.count()))
            .withHeldOutTuning(!noTune)
            .withProgress(console.display())
            .withParsers(Parsers.installed(console.display()));
    TrainingFiles files =
        new TrainingFiles(
            corpora, columns, source, sourceTrees, Stream.ofNullable(target).toList());
    for (ParallelText text : files.training(alignment)) {
      training = training.on(encoding.reading(text, tokenized));
    }
    Path heldOut = devSource == null ? null : Inputs.asFile(devSource);
    for (ParallelText text :
        new TrainingFiles(devCorpora, columns, heldOut, devSourceTrees, devTargets)
            .development(noTune)) {
      training = training.alsoTunedOn(encoding.reading(text, tokenized));
    }
    training.run(out);
    console.display().note("Trained " + out + " in " + time);
  }

  private TrainingOptions options() {
    TrainingOptions options =
        (model == null
                ? TrainingOptions.of(sourceLanguage, targetLanguage)
                : TrainingOptions.of(model, sourceLanguage, targetLanguage))
            .withStrict(strict)
            .withThreads(threads.count());
    if (sourceParser != null) {
      options = options.withSourceParser(sourceParser);
    }
    if (targetParser != null) {
      options = options.withTargetParser(targetParser);
    }
    if (languageModel != null) {
      options = options.withLanguageModel(languageModel);
    }
    if (rescoringModel != null) {
      options = options.withRescoringModel(rescoringModel);
    }
    if (languageModelText != null) {
      options = options.withLanguageModelText(languageModelText, tokenized, encoding.charset());
    }
    for (Map.Entry<String, String> option : modelOptions.entrySet()) {
      options = options.withOption(option.getKey(), option.getValue());
    }
    return options;
  }

  /** Lists the registered models in the help, and only if that is shown. */
  static final class ModelNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Model.names().iterator();
    }
  }
}
