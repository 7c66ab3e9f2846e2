package org.metataxis.core.decode;

import java.util.List;
import org.metataxis.core.metrics.Chrf;

/**
 * How far a rescored list agrees with one of its translations, by chrF over 100. Where other
 * translations are about as good, any one of them is less likely to be right.
 *
 * @param best the list after rescoring, best first
 * @param ofSearch what search alone had put first
 */
record ListAgreement(List<RankedDerivation> best, RankedDerivation ofSearch) {
  /** Scores are divided by this, so that the runners-up have a say. */
  private static final double TEMPERATURE = 1.5;

  private static final int COMPARED = 8;

  /** Returns the mean agreement with the best translations, each by its probability. */
  double withBest(RankedDerivation translation) {
    double sum = 0;
    double total = 0;
    for (RankedDerivation other : best.subList(0, Math.min(COMPARED, best.size()))) {
      double weight = StrictMath.exp((other.score() - best.get(0).score()) / TEMPERATURE);
      sum += weight * between(translation, other);
      total += weight;
    }
    return sum / total;
  }

  double withSearch(RankedDerivation translation) {
    return between(translation, ofSearch);
  }

  private static double between(RankedDerivation one, RankedDerivation other) {
    if (one.derivation().equals(other.derivation())) {
      return 1;
    }
    Chrf chrf = new Chrf(false);
    return chrf.score(chrf.statistics(text(one), List.of(text(other)))) / 100;
  }

  private static String text(RankedDerivation translation) {
    return String.join(" ", translation.tokens());
  }
}
