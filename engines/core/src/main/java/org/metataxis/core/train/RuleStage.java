package org.metataxis.core.train;

import java.nio.file.Path;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.rules.extract.TableTrainer;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.work.Progress;

/**
 * The stage of training that extracts, counts and scores rules. Wherever it runs, the bytes are the
 * same.
 */
@FunctionalInterface
public interface RuleStage {
  /**
   * What there is to do.
   *
   * @param model the name of the model
   * @param configuration that model with its options
   * @param corpus the aligned text
   * @param languageModel the file of the n-gram model
   * @param directory where the tables go
   * @param scratch a directory for other files
   */
  record Job(
      String model,
      ModelConfiguration configuration,
      TrainingCorpus corpus,
      Path languageModel,
      Path directory,
      Path scratch) {}

  /** Writes the model's tables. */
  void run(Job job);

  /** Returns the stage that runs on this machine. */
  static RuleStage local(Workers workers, Progress progress) {
    return job -> {
      TranslationModel model = job.configuration.model();
      try (MappedDirectory files = new MappedDirectory(job.directory)) {
        new TableTrainer(workers, progress, job.scratch)
            .train(
                job.corpus,
                model.extractor(job.corpus.vocabularies()),
                model.tables(),
                NgramModel.open(files, ModelFiles.LANGUAGE_MODEL),
                job.directory);
      }
    };
  }
}
