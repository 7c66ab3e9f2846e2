package org.metataxis.chassis.align;

import java.util.Arrays;
import java.util.List;

/**
 * The parameters of one direction of alignment, in which each word of one side (the emitted) comes
 * from a word of the other (the given). A term is a word or its stem; see {@link StemmedText}.
 */
final class Direction {
  /**
   * The most links credited beforehand to each given term, which keep a rare term from collecting
   * the words around it (Moore 2004). Half are spread evenly and half by frequency. A small corpus
   * gets fewer, as many as its average term has tokens.
   */
  private static final double MAX_PRIOR_LINKS = 40;

  private final StemmedText emitted;
  private final Jumps jumps = new Jumps();
  private final double priorLinks;
  private final double[] priors;
  private final double[] fromNull;
  private final double[] scales;

  Direction(StemmedText emitted, double[] givenTotals) {
    this.emitted = emitted;
    priors = new double[emitted.terms()];
    fromNull = new double[emitted.terms()];
    scales = new double[givenTotals.length];
    priorLinks = Math.min(MAX_PRIOR_LINKS, (emitted.tokens() + 1.0) / (emitted.terms() + 1));
    Arrays.setAll(priors, term -> priorLinks * (emitted.share(term) + 1.0 / priors.length) / 2);
    update(List.of(), givenTotals);
  }

  Jumps jumps() {
    return jumps;
  }

  /** Returns the probability of a term given another, from the count of their links. */
  double translation(int given, int term, double links) {
    return (links + priors[term]) * scales[given];
  }

  /** Returns the probability of a term given NULL. */
  double fromNull(int term) {
    return fromNull[term];
  }

  /** Re-estimates from the threads' counts and the links of each given term. */
  void update(List<Counts> parts, double[] givenTotals) {
    Counts all = new Counts(emitted);
    for (Counts part : parts) {
      Arrays.setAll(all.unlinked, term -> all.unlinked[term] + part.unlinked[term]);
      all.jumps.add(part.jumps);
    }
    double total = FixedPoint.value(Arrays.stream(all.unlinked).sum()) + 1;
    Arrays.setAll(
        fromNull, term -> (FixedPoint.value(all.unlinked[term]) + emitted.share(term)) / total);
    Arrays.setAll(scales, term -> 1 / (givenTotals[term] + priorLinks));
    jumps.update(all.jumps);
  }

  /** One thread's expected counts: of each term left to NULL, and of jumps. */
  record Counts(long[] unlinked, Jumps.Counts jumps) {
    Counts(StemmedText emitted) {
      this(new long[emitted.terms()], new Jumps.Counts());
    }
  }
}
