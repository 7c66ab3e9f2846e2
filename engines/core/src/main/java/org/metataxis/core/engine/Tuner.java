package org.metataxis.core.engine;

import java.nio.file.Path;
import org.metataxis.core.train.TuningRounds;
import org.metataxis.core.tune.BatchMira;
import org.metataxis.core.tune.Mert;
import org.metataxis.core.tune.Optimizer;
import org.metataxis.core.work.Progress;

/**
 * Sets a model's weights for the best BLEU on held-out text. Each round translates the text, adds
 * the k-best lists to a pool, and optimizes on the pool.
 */
public final class Tuner {

  private final TuningOptions options;
  private final Progress progress;

  /** Creates a tuner. */
  public Tuner(TuningOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /**
   * Tunes a model, and writes the weights of its best round into the manifest in one step.
   *
   * @return the BLEU of those weights on this text, over lower-case tokens
   */
  public double tune(Path directory, DevelopmentSet text) {
    Optimizer optimizer =
        options.method == TuningOptions.Method.MERT ? new Mert(options.workers) : new BatchMira();
    return new TuningRounds(optimizer, options.rounds, options.seed, options.workers, progress)
        .tune(directory, text.sources(), text.references());
  }
}
