package org.metataxis.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.TrainingFiles;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Given;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description =
        "Train a model, with the rules counted on the cluster. All files but --work are the driver's.")
final class TrainJob extends Job {
  private static final int PAIRS_PER_TASK = 10_000;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "Such as dep2str. Default: the best that the given trees allow.")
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
      description = "The table's source and target column. Default: found.")
  private List<Integer> columns = new ArrayList<>();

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

  @Option(
      names = "--dev-source",
      paramLabel = "F",
      description = "Held-out sentences, which the driver tunes on.")
  private @Nullable Path devSource;

  @Option(names = "--dev-source-trees", paramLabel = "F", description = "Further trees of those.")
  private @Nullable Path devSourceTrees;

  @Option(
      names = "--dev-target",
      paramLabel = "F",
      arity = "1..*",
      description = "Their translations, one file per reference.")
  private List<Path> devTargets = new ArrayList<>();

  @Option(names = "--method", paramLabel = "mira|mert", description = "How to tune. Default: mira.")
  private TuningOptions.Method method = TuningOptions.Method.MIRA;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds tuning. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--alignment",
      paramLabel = "F",
      description = "Word links. Default: learned on the driver.")
  private @Nullable Path alignment;

  @Option(
      names = "--lm",
      paramLabel = "F.arpa",
      description = "A language model. Default: built on the driver.")
  private @Nullable Path languageModel;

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

  @Option(names = "--strict", description = "Train the model as its paper defines it.")
  private boolean strict;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Sets an option of the model.")
  private Map<String, String> modelOptions = new LinkedHashMap<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The model directory to write.")
  private Path out;

  @Option(
      names = "--work",
      paramLabel = "URI",
      required = true,
      description = "A folder that all machines reach.")
  private String work;

  @Override
  String work() {
    return work;
  }

  @Override
  void run(Cluster cluster) {
    TrainingOptions options =
        (model == null
                ? TrainingOptions.of(sourceLanguage, targetLanguage)
                : TrainingOptions.of(model, sourceLanguage, targetLanguage))
            .withStrict(strict);
    options = Given.apply(options, sourceParser, TrainingOptions::withSourceParser);
    options = Given.apply(options, targetParser, TrainingOptions::withTargetParser);
    if (languageModel != null) {
      options = options.withLanguageModel(languageModel);
    }
    for (Map.Entry<String, String> option : modelOptions.entrySet()) {
      options = options.withOption(option.getKey(), option.getValue());
    }
    if (corpora.isEmpty() && devCorpora.isEmpty() && !columns.isEmpty()) {
      throw new BadInputException("--columns goes with --corpus");
    }
    Training training =
        Training.of(options)
            .withTuning(TuningOptions.defaults().withMethod(method).withSeed(seed))
            .withHeldOutTuning(!noTune)
            .withProgress(this)
            .withRules(new SparkRules(cluster, taskSize(PAIRS_PER_TASK), this));
    TrainingFiles files =
        new TrainingFiles(
            corpora, columns, source, sourceTrees, Stream.ofNullable(target).toList());
    for (ParallelText text : files.training(alignment)) {
      training = training.on(reading(text));
    }
    for (ParallelText text :
        new TrainingFiles(devCorpora, columns, devSource, devSourceTrees, devTargets)
            .development(noTune)) {
      training = training.alsoTunedOn(reading(text));
    }
    training.run(out);
    note("Trained " + out);
  }
}
