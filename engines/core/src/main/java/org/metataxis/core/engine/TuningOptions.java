package org.metataxis.core.engine;

import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.BadInputException;

/** How to tune. Each {@code with} method returns a changed copy. */
public final class TuningOptions {
  /** The optimizer that sets the weights after each round of translation. */
  public enum Method {
    /** Batch MIRA (Cherry and Foster 2012), the default. */
    MIRA,
    /** Minimum error rate training (Och 2003), as in the papers. */
    MERT
  }

  private static final int ROUNDS = 10;

  final Method method;
  final long seed;
  final Workers workers;
  final int rounds;

  private TuningOptions(Method method, long seed, Workers workers, int rounds) {
    this.method = method;
    this.seed = seed;
    this.workers = workers;
    this.rounds = rounds;
  }

  /** Returns batch MIRA with seed 1, for up to ten rounds, on all processors. */
  public static TuningOptions defaults() {
    return new TuningOptions(Method.MIRA, 1, Workers.all(), ROUNDS);
  }

  /** Sets the optimizer. */
  public TuningOptions withMethod(Method optimizer) {
    return new TuningOptions(optimizer, seed, workers, rounds);
  }

  /** Sets the seed of the optimizer's random choices. */
  public TuningOptions withSeed(long randomSeed) {
    return new TuningOptions(method, randomSeed, workers, rounds);
  }

  /** Sets the number of threads, which never changes the weights. */
  public TuningOptions withThreads(int threads) {
    return new TuningOptions(method, seed, new Workers(threads), rounds);
  }

  /** Sets how often the weights are optimized at most. */
  public TuningOptions withRounds(int most) {
    if (most < 1) {
      throw new BadInputException("Tuning needs at least one round, not " + most);
    }
    return new TuningOptions(method, seed, workers, most);
  }
}
