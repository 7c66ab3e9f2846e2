package org.metataxis.chassis.model;

import java.nio.file.Path;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.work.Progress;

/**
 * A feature of whole translations that takes minutes to train. So it is trained only once, without
 * the part of the corpus that tuning holds out, and goes on from a checkpoint after a kill. Search
 * is tuned without it, and then it is weighed against the score of search.
 */
public interface SlowFeature extends Feature {
  /** Returns the name of its one file in a model. */
  String fileName();

  /**
   * Writes that file. The number of threads must change no byte.
   *
   * @param checkpoint a file of its own, which a killed run may have left
   */
  void trainOnce(
      TrainingCorpus corpus, Workers workers, Progress progress, Path file, Path checkpoint);

  @Override
  default boolean isCostly() {
    return true;
  }
}
