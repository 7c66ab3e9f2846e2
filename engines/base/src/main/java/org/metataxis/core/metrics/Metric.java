package org.metataxis.core.metrics;

import java.util.List;

/**
 * A corpus-level score that depends only on the sum of per-sentence sufficient statistics.
 * Implementations are immutable.
 */
public interface Metric {
  /** Returns the name under which the score is reported. */
  String name();

  /** Returns the statistics of one sentence, which has at least one reference. */
  double[] statistics(String hypothesis, List<String> references);

  /** Returns the score, in percent, of summed statistics. */
  double score(double[] statistics);

  /** Tells whether a better translation gets a higher score. */
  default boolean higherIsBetter() {
    return true;
  }
}
