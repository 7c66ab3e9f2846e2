package org.metataxis.core.search;

/**
 * How much of the forest search looks at.
 *
 * @param beam how many hypotheses to build at a node, beyond the first of each edge
 * @param threshold a hypothesis less probable than this times the node's best is dropped; 0 keeps
 *     all
 */
public record Pruning(int beam, double threshold) {
  /** Exact search, which only small forests allow. */
  public static final Pruning NONE = new Pruning(Integer.MAX_VALUE, 0);

  /** Returns the threshold as a difference of scores. */
  double margin() {
    return -Math.log(threshold);
  }
}
