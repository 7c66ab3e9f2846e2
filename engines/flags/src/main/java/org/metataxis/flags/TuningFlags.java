package org.metataxis.flags;

import org.metataxis.core.engine.TuningOptions;
import picocli.CommandLine.Option;

/** The options that {@code train} and {@code tune} share. */
public final class TuningFlags {
  @Option(names = "--method", paramLabel = "mira|mert", description = "How to tune. Default: mira.")
  private TuningOptions.Method method = TuningOptions.Method.MIRA;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds tuning. Default: 1.")
  private long seed = 1;

  /** Returns how to tune, on so many threads. */
  public TuningOptions options(int threads) {
    return TuningOptions.defaults().withMethod(method).withSeed(seed).withThreads(threads);
  }
}
