package org.metataxis.core.align;

import java.util.Arrays;
import java.util.List;

/** The parameters that belong to one direction, in which one side emits the other. */
final class Direction {
  /** The links, spread by frequency, that smooth each given term's translations. */
  private static final double PRIOR_LINKS = 5;

  private static final double FLAT = 0.5;

  private final Side emitted;
  private final Jumps jumps = new Jumps();
  private final double[] priors;
  private final double[] fromNull;
  private final double[] scales;

  Direction(Side emitted, double[] givenTotals) {
    this.emitted = emitted;
    priors = new double[emitted.terms()];
    fromNull = new double[emitted.terms()];
    scales = new double[givenTotals.length];
    Arrays.setAll(
        priors, term -> PRIOR_LINKS * ((1 - FLAT) * emitted.share(term) + FLAT / priors.length));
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
    Arrays.setAll(scales, term -> 1 / (givenTotals[term] + PRIOR_LINKS));
    jumps.update(all.jumps);
  }

  /** One thread's expected counts: of each term left to NULL, and of jumps. */
  record Counts(long[] unlinked, Jumps.Counts jumps) {
    Counts(Side emitted) {
      this(new long[emitted.terms()], new Jumps.Counts());
    }
  }
}
