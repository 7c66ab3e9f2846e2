package org.metataxis.spark;

import org.metataxis.base.threads.Workers;
import org.metataxis.flags.TrainingFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description =
        "Train a model, with the rules counted on the cluster. All files but --work are the driver's.")
final class TrainJob extends Job {
  private static final int PAIRS_PER_TASK = 10_000;

  @Mixin private TrainingFlags flags;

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
    flags
        .training(isTokenized(), encoding(), Workers.all().threads())
        .withProgress(this)
        .withRules(new SparkRules(cluster, taskSize(PAIRS_PER_TASK), this))
        .run(flags.out());
    note("Trained " + flags.out());
  }
}
