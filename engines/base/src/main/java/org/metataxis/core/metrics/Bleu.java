package org.metataxis.core.metrics;

import java.util.List;
import java.util.Locale;
import org.metataxis.base.Internal;

/**
 * BLEU (Papineni et al. 2002) up to 4-grams. An order without a match is smoothed exponentially, as
 * in mteval (Chen and Cherry 2014, method 3).
 */
public record Bleu(Tokenization tokenization, boolean lowercase) implements Metric {
  /** The length of the longest n-grams. */
  @Internal public static final int ORDER = 4;

  /** Where the statistics hold the hypothesis's n-gram counts, which follow the matches. */
  @Internal public static final int TOTALS = ORDER;

  /** Where the statistics hold the effective reference length. */
  @Internal public static final int REFERENCE_LENGTH = 2 * ORDER;

  /** The number of statistics. */
  @Internal public static final int STATISTICS = REFERENCE_LENGTH + 1;

  @Override
  public String name() {
    return "BLEU";
  }

  @Override
  public double[] statistics(String hypothesis, List<String> references) {
    return new BleuReferences(references.stream().map(this::tokens).toList())
        .statistics(tokens(hypothesis));
  }

  @Override
  public double score(double[] statistics) {
    return of(statistics);
  }

  /** Returns BLEU, from 0 to 100, of summed statistics. */
  @Internal
  public static double of(double[] statistics) {
    if (statistics[0] == 0 || statistics[TOTALS + ORDER - 1] == 0) {
      return 0;
    }
    double matches = 1;
    double totals = 1;
    double smoothed = 1;
    for (int n = 0; n < ORDER; n++) {
      if (statistics[n] == 0) {
        smoothed /= 2;
        matches *= smoothed;
      } else {
        matches *= statistics[n];
      }
      totals *= statistics[TOTALS + n];
    }
    return 100 * brevityPenalty(statistics) * Math.sqrt(Math.sqrt(matches / totals));
  }

  private static double brevityPenalty(double[] statistics) {
    double length = statistics[TOTALS];
    double wanted = statistics[REFERENCE_LENGTH];
    return length >= wanted ? 1 : Math.exp(1 - wanted / length);
  }

  private List<String> tokens(String line) {
    return tokenization.tokenize(lowercase ? line.toLowerCase(Locale.ROOT) : line);
  }
}
