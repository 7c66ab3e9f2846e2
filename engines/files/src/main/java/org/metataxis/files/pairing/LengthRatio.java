package org.metataxis.files.pairing;

import java.util.List;
import java.util.stream.Stream;

/**
 * How the length of a translation follows from that of its source. As with Gale and Church (1993),
 * the ratio strays less in longer passages.
 *
 * @param mean the mean logarithm of the ratio
 * @param spread how far that logarithm strays, times the root of the length
 */
record LengthRatio(double mean, double spread) {
  private static final double USUAL_SPREAD = 1.5;

  /** As how many pairs the first guess counts. */
  private static final int WEIGHT_OF_GUESS = 10;

  /** How far the logarithm strays between passages that have nothing to do with each other. */
  private static final double STRAY_BY_CHANCE = 1;

  private static final double LEAST_STRAY = 0.03;
  private static final double SHARE_OF_FREE_TRANSLATIONS = 0.02;

  /** Keeps the ratio of two very short passages near 1. */
  private static final int PADDING = 5;

  /** Guesses from sentences that are not paired yet, of which each side has some. */
  static LengthRatio guess(Stream<Passage> sources, Stream<Passage> targets) {
    return new LengthRatio(meanLogarithm(targets) - meanLogarithm(sources), USUAL_SPREAD);
  }

  private static double meanLogarithm(Stream<Passage> sentences) {
    return sentences.mapToDouble(one -> Math.log(one.length() + PADDING)).average().orElse(0);
  }

  /** Returns this guess, corrected by some pairs. */
  LengthRatio fittedTo(List<PassagePair> pairs) {
    double weight = pairs.size() + WEIGHT_OF_GUESS;
    double shift =
        pairs.stream().mapToDouble(pair -> deviation(pair.source(), pair.target())).sum() / weight;
    double strayed =
        pairs.stream()
            .mapToDouble(
                pair ->
                    Math.abs(deviation(pair.source(), pair.target()) - shift)
                        * root(pair.source(), pair.target()))
            .sum();
    return new LengthRatio(mean + shift, (strayed + WEIGHT_OF_GUESS * spread) / weight);
  }

  /** Returns the log of how much likelier two lengths are in a translation than by chance. */
  double evidence(Passage source, Passage target) {
    double deviation = Math.abs(deviation(source, target));
    double stray = LEAST_STRAY + spread / root(source, target);
    double ratio =
        STRAY_BY_CHANCE / stray * Math.exp(deviation / STRAY_BY_CHANCE - deviation / stray);
    return Math.log(SHARE_OF_FREE_TRANSLATIONS + (1 - SHARE_OF_FREE_TRANSLATIONS) * ratio);
  }

  private double deviation(Passage source, Passage target) {
    return Math.log((target.length() + PADDING) / (double) (source.length() + PADDING)) - mean;
  }

  private static double root(Passage source, Passage target) {
    return Math.sqrt((source.length() + target.length()) / 2.0 + PADDING);
  }
}
