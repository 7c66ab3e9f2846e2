package org.metataxis.chassis.search;

/**
 * How much of the forest search looks at.
 *
 * @param beam how many hypotheses to build at a node, beyond the first of each edge
 * @param threshold a hypothesis less probable than this times the node's best is dropped; 0 keeps
 *     all
 * @param falloff the {@linkplain InsideOutside#deficit deficit} at which a node's beam has shrunk
 *     by a factor of e; 0 gives every node the whole beam
 * @param cutoff a hypothesis is dropped if its node's deficit and its own add up to more; 0 for
 *     never
 * @param skipsRepeats whether a search with a cutoff drops {@link Repeats} unscored, if all its
 *     scorers {@linkplain Scorer#goesByWords go by the words}
 */
public record Pruning(
    int beam, double threshold, double falloff, double cutoff, boolean skipsRepeats) {
  /** The longest k-best list. */
  public static final int MAX_NBEST = 10_000;

  /** The widest beam. */
  public static final int MAX_BEAM = 10_000;

  /** Exact search, which only small forests allow. */
  public static final Pruning NONE = new Pruning(Integer.MAX_VALUE, 0);

  private static final int NARROWEST = 2;

  /** Creates a pruning that treats all nodes alike. */
  public Pruning(int beam, double threshold) {
    this(beam, threshold, 0, 0, false);
  }

  /** Returns this pruning with another beam, and with the scores in it multiplied. */
  public Pruning with(int newBeam, double scale) {
    return new Pruning(newBeam, threshold, falloff * scale, cutoff * scale, skipsRepeats);
  }

  /** Returns this pruning with its cutoff multiplied. */
  public Pruning widened(double factor) {
    return new Pruning(beam, threshold, falloff, cutoff * factor, skipsRepeats);
  }

  /** Returns this pruning for a list that is ranked anew. A repeat's parts lead to other words. */
  public Pruning keepingRepeats() {
    return new Pruning(beam, threshold, falloff, cutoff, false);
  }

  /** Returns the threshold as a difference of scores. */
  double margin() {
    return -Math.log(threshold);
  }

  int beamAt(double deficit) {
    return falloff <= 0
        ? beam
        : Math.min(
            beam, Math.max(NARROWEST, (int) Math.round(beam * StrictMath.exp(-deficit / falloff))));
  }
}
