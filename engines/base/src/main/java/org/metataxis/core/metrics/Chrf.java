package org.metataxis.core.metrics;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.Locale;

/**
 * chrF2 (Popović 2015, 2016): the F-score of character 1- to 6-grams, ignoring white space. Each
 * sentence is measured against the reference that suits it best.
 */
public record Chrf(boolean lowercase) implements Metric {
  private static final int ORDER = 6;
  private static final double BETA_SQUARED = 4;
  private static final int HYPOTHESIS = ORDER;
  private static final int REFERENCE = 2 * ORDER;

  @Override
  public String name() {
    return "chrF2";
  }

  @Override
  public double[] statistics(String hypothesis, List<String> references) {
    int[] characters = characters(hypothesis);
    return references.stream()
        .map(reference -> compare(characters, characters(reference)))
        .reduce((best, next) -> score(next) > score(best) ? next : best)
        .orElseThrow();
  }

  @Override
  public double score(double[] statistics) {
    double precision = 0;
    double recall = 0;
    int orders = 0;
    for (int n = 0; n < ORDER; n++) {
      if (statistics[HYPOTHESIS + n] > 0 && statistics[REFERENCE + n] > 0) {
        precision += statistics[n] / statistics[HYPOTHESIS + n];
        recall += statistics[n] / statistics[REFERENCE + n];
        orders++;
      }
    }
    if (precision == 0) {
      return 0;
    }
    precision /= orders;
    recall /= orders;
    return 100 * ((1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall));
  }

  private static double[] compare(int[] hypothesis, int[] reference) {
    double[] statistics = new double[3 * ORDER];
    // An order that the reference is too short for does not count against the hypothesis.
    for (int n = 0; n < Math.min(ORDER, reference.length); n++) {
      Long2IntOpenHashMap unmatched = new Long2IntOpenHashMap(reference.length);
      for (int start = 0; start + n < reference.length; start++) {
        unmatched.addTo(hash(reference, start, n + 1), 1);
        statistics[REFERENCE + n]++;
      }
      for (int start = 0; start + n < hypothesis.length; start++) {
        if (unmatched.addTo(hash(hypothesis, start, n + 1), -1) > 0) {
          statistics[n]++;
        }
        statistics[HYPOTHESIS + n]++;
      }
    }
    return statistics;
  }

  /** With 64 bits, two n-grams of one sentence do not collide. */
  private static long hash(int[] characters, int start, int length) {
    long hash = 0;
    for (int at = start; at < start + length; at++) {
      hash = HashCommon.mix(hash + characters[at] + 1);
    }
    return hash;
  }

  private int[] characters(String line) {
    String cased = lowercase ? line.toLowerCase(Locale.ROOT) : line;
    return String.join("", Tokenization.NONE.tokenize(cased)).codePoints().toArray();
  }
}
