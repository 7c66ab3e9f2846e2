package org.metataxis.chassis.tune;

/** A method of fitting feature weights to a pool of candidates. */
public interface Optimizer {
  /**
   * Returns new weights whose BLEU on the pool is at least that of {@code start}. They have the L1
   * norm of {@code start}, unless all its weights on features that vary are zero. A feature that is
   * constant within every sentence keeps its weight. The same pool, start and seed give the same
   * result at any number of threads.
   */
  double[] optimize(CandidatePool pool, double[] start, long seed);
}
