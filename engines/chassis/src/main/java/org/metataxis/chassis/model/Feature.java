package org.metataxis.chassis.model;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.work.Progress;

/** A feature that belongs to no one model, with its options settled. It is immutable. */
public interface Feature {
  /** Returns the names of the values that it adds to the feature vector, with untuned weights. */
  Map<String, Double> initialWeights();

  /**
   * Trains whatever the feature needs from the aligned corpus, and writes it into the model
   * directory. The number of threads must change no byte.
   */
  default void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {}

  /**
   * Tells whether the feature guards something that BLEU hardly sees. Tuning then leaves its
   * weights at least half of what they were untuned.
   */
  default boolean isGuard() {
    return false;
  }

  /** Returns what the values say about the quality of a translation. */
  default Evidence evidence() {
    return Evidence.NONE;
  }

  /** Tells whether the fast preset does without the feature. */
  default boolean isCostly() {
    return false;
  }

  /** Loads what was trained, and returns a way to make one scorer per thread. */
  Function<Weights, FeatureScorer> load(MappedDirectory directory, Vocabularies vocabularies);
}
