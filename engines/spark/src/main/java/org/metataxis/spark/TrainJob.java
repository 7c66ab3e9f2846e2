package org.metataxis.spark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.text.TreeRepair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description =
        "Train a model, with the rules counted on the cluster. All files but --work are the driver's.")
final class TrainJob extends Job {
  private static final int PAIRS_PER_TASK = 10_000;

  @Option(names = "--model", paramLabel = "NAME", required = true, description = "Such as dep2str.")
  private String model;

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
      required = true,
      description = "The sentences, with the trees that the model needs.")
  private Path source;

  @Option(
      names = "--source-trees",
      paramLabel = "F",
      description = "Further trees of the same sentences.")
  private @Nullable Path sourceTrees;

  @Option(
      names = "--target",
      paramLabel = "F",
      required = true,
      description = "Their translations.")
  private Path target;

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
        TrainingOptions.of(model, sourceLanguage, targetLanguage).withStrict(strict);
    if (languageModel != null) {
      options = options.withLanguageModel(languageModel);
    }
    for (Map.Entry<String, String> option : modelOptions.entrySet()) {
      options = options.withOption(option.getKey(), option.getValue());
    }
    Trainer trainer = new Trainer(options, this);
    Trainer.checkDestination(out);
    TreeRepair.Tally repairs = new TreeRepair.Tally();
    try (PairReader pairs =
        new ParallelFiles(source, sourceTrees, target, alignment)
            .open(reading(sourceLanguage), reading(targetLanguage), repairs)) {
      trainer.addAll(pairs);
    }
    repairs.warning().ifPresent(this::warn);
    trainer.train(out, new SparkRules(cluster, taskSize(PAIRS_PER_TASK), this));
    note("Trained " + out);
  }
}
