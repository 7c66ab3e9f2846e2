package org.metataxis.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.metataxis.core.engine.Tuner;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.work.Progress;
import picocli.CommandLine.Option;

/** The options that {@code train} and {@code tune} share, and the tuning run they describe. */
final class TuningChoices {
  @Option(names = "--method", paramLabel = "mira|mert", description = "How to tune. Default: mira.")
  private TuningOptions.Method method = TuningOptions.Method.MIRA;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds tuning. Default: 1.")
  private long seed = 1;

  /** Tunes the model in a directory, and reports the score reached. */
  void tune(Path model, DevelopmentSet data, int threads, Progress progress) {
    TuningOptions options =
        TuningOptions.defaults().withMethod(method).withSeed(seed).withThreads(threads);
    double bleu = new Tuner(options, progress).tune(model, data.sources(), data.references());
    progress.note(
        String.format(
            Locale.ROOT, "Tuned to BLEU %.2f on %d sentences", bleu, data.sources().size()));
  }
}
