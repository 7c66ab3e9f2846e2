package org.metataxis.chassis.align;

import org.metataxis.core.text.Alignment;

/** How the link probabilities of the two directions become one set of links. */
public enum Symmetrization {
  /**
   * Takes the links that are probable in both directions, then adds neighbouring ones that are
   * probable on average. The default, with the lowest error rate.
   */
  GROW_POSTERIOR,

  /** Koehn, Och and Marcu's (2003) heuristic, over each direction's most probable links. */
  GROW_DIAG_FINAL_AND,

  /** Only the links that are most probable in both directions: few and precise. */
  INTERSECTION;

  /** The geometric mean of its two posteriors that a link needs to stand alone. */
  private static final double AGREED = 0.3;

  /** The arithmetic mean that it needs next to another link. */
  private static final double PLAUSIBLE = 0.3;

  Alignment links(Posteriors posteriors) {
    LinkGrid grid = new LinkGrid(posteriors.sourceLength(), posteriors.targetLength());
    if (this == GROW_POSTERIOR) {
      LinkGrid.Cells plausible =
          (i, j) -> posteriors.forward(i, j) + posteriors.reverse(i, j) > 2 * PLAUSIBLE;
      grid.addAll((i, j) -> posteriors.forward(i, j) * posteriors.reverse(i, j) > AGREED * AGREED);
      grid.growDiagonally(plausible);
      return grid.toAlignment();
    }
    int[] sourceOf =
        origins(posteriors.sourceLength(), posteriors.targetLength(), posteriors::forward);
    int[] targetOf =
        origins(
            posteriors.targetLength(),
            posteriors.sourceLength(),
            (j, i) -> posteriors.reverse(i, j));
    grid.addAll((i, j) -> sourceOf[j] == i && targetOf[i] == j);
    if (this == GROW_DIAG_FINAL_AND) {
      grid.growDiagonally((i, j) -> sourceOf[j] == i || targetOf[i] == j);
      grid.addWhereBothUnlinked((i, j) -> sourceOf[j] == i);
      grid.addWhereBothUnlinked((i, j) -> targetOf[i] == j);
    }
    return grid.toAlignment();
  }

  /** Returns each emitted word's most probable given word, or -1 where that is NULL. */
  private static int[] origins(int givenLength, int emittedLength, Belief belief) {
    int[] origins = new int[emittedLength];
    for (int emitted = 0; emitted < emittedLength; emitted++) {
      double best = 0;
      double fromNull = 1;
      for (int given = 0; given < givenLength; given++) {
        double posterior = belief.in(given, emitted);
        fromNull -= posterior;
        if (posterior > best) {
          best = posterior;
          origins[emitted] = given;
        }
      }
      if (fromNull >= best) {
        origins[emitted] = -1;
      }
    }
    return origins;
  }

  private interface Belief {
    double in(int given, int emitted);
  }
}
