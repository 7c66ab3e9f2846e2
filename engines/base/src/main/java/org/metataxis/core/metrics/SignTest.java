package org.metataxis.core.metrics;

import java.util.stream.IntStream;

/**
 * The sign test of Collins, Koehn and Kučerová (2005). The system wins a sentence if putting its
 * translation alone into the baseline's output improves the corpus score.
 */
public record SignTest(int wins, int losses, int ties) {
  /** Counts the sentences on which the system is better than, worse than and like the baseline. */
  public static SignTest of(Evaluation baseline, Evaluation system) {
    baseline.requirePairedWith(system);
    Metric metric = baseline.metric();
    double[] total = baseline.sum(IntStream.range(0, baseline.size()).toArray());
    double score = baseline.score();
    double[] swapped = new double[total.length];
    int wins = 0;
    int losses = 0;
    for (int i = 0; i < baseline.size(); i++) {
      for (int k = 0; k < total.length; k++) {
        swapped[k] = total[k] + (system.statistics(i)[k] - baseline.statistics(i)[k]);
      }
      double gain = (metric.score(swapped) - score) * (metric.higherIsBetter() ? 1 : -1);
      if (gain > 0) {
        wins++;
      } else if (gain < 0) {
        losses++;
      }
    }
    return new SignTest(wins, losses, baseline.size() - wins - losses);
  }

  /** Returns the exact two-sided binomial probability of so uneven a split, leaving out ties. */
  public double pValue() {
    int trials = wins + losses;
    double logProbability = -trials * Math.log(2);
    double tail = 0;
    for (int k = 0; k <= Math.min(wins, losses); k++) {
      tail += Math.exp(logProbability);
      logProbability += Math.log((trials - k) / (k + 1.0));
    }
    return Math.min(1, 2 * tail);
  }
}
