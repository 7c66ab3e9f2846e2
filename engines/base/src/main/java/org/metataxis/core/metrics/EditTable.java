package org.metataxis.core.metrics;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Levenshtein distances from orderings of a hypothesis to a reference. As in sacreBLEU, only a band
 * around the diagonal is searched.
 */
final class EditTable {
  private static final int BAND = 25;
  private static final int UNREACHABLE = Integer.MAX_VALUE / 2;

  private final int[] reference;
  private final int[][] costs;

  /**
   * A cheapest way to edit the hypothesis.
   *
   * @param distance the number of edits
   * @param after for each prefix of the reference, the length of the hypothesis prefix that covers
   *     it
   * @param hypothesisErrors the hypothesis words that are substituted or deleted
   * @param referenceErrors the reference words that are substituted or inserted
   */
  record Script(int distance, IntList after, BitSet hypothesisErrors, BitSet referenceErrors) {}

  EditTable(int hypothesisLength, int[] reference) {
    this.reference = reference;
    costs = new int[hypothesisLength + 1][reference.length + 1];
    for (int[] row : costs) {
      Arrays.fill(row, UNREACHABLE);
    }
    Arrays.setAll(costs[0], j -> j);
  }

  int distance(int[] hypothesis) {
    double slope = (double) reference.length / hypothesis.length;
    int band = slope / 2 > BAND ? (int) Math.ceil(slope / 2 + BAND) : BAND;
    for (int i = 1; i <= hypothesis.length; i++) {
      int diagonal = (int) (i * slope);
      int last =
          i == hypothesis.length
              ? reference.length
              : Math.min(reference.length, diagonal + band - 1);
      int[] above = costs[i - 1];
      int[] row = costs[i];
      for (int j = Math.max(0, diagonal - band); j <= last; j++) {
        row[j] = above[j] + 1;
        if (j > 0) {
          int paired = above[j - 1] + (hypothesis[i - 1] == reference[j - 1] ? 0 : 1);
          row[j] = Math.min(row[j], Math.min(paired, row[j - 1] + 1));
        }
      }
    }
    return costs[hypothesis.length][reference.length];
  }

  /** Breaks ties as tercom does: pair two words, else delete one, else insert one. */
  Script script(int[] hypothesis) {
    int distance = distance(hypothesis);
    int[] after = new int[reference.length + 1];
    BitSet hypothesisErrors = new BitSet();
    BitSet referenceErrors = new BitSet();
    int i = hypothesis.length;
    int j = reference.length;
    while (i > 0 || j > 0) {
      boolean same = i > 0 && j > 0 && hypothesis[i - 1] == reference[j - 1];
      if (i > 0 && j > 0 && costs[i][j] == costs[i - 1][j - 1] + (same ? 0 : 1)) {
        after[j] = i;
        hypothesisErrors.set(--i, !same);
        referenceErrors.set(--j, !same);
      } else if (i > 0 && costs[i][j] == costs[i - 1][j] + 1) {
        hypothesisErrors.set(--i);
      } else {
        after[j] = i;
        referenceErrors.set(--j);
      }
    }
    return new Script(distance, IntList.of(after), hypothesisErrors, referenceErrors);
  }
}
