package org.metataxis.cli;

import org.metataxis.core.engine.TuningOptions;
import picocli.CommandLine.Option;

/** The options that {@code train} and {@code tune} share. */
final class TuningChoices {
  @Option(names = "--method", paramLabel = "mira|mert", description = "How to tune. Default: mira.")
  private TuningOptions.Method method = TuningOptions.Method.MIRA;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds tuning. Default: 1.")
  private long seed = 1;

  TuningOptions options(int threads) {
    return TuningOptions.defaults().withMethod(method).withSeed(seed).withThreads(threads);
  }
}
