package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Collects one node's hypotheses, and recombines those with equal states. */
final class Beam {
  private static final Comparator<Hypothesis> BEST_FIRST =
      (a, b) -> Double.compare(b.score, a.score);

  private final boolean keepsAlternatives;
  private final int keyLength;
  private final List<Hypothesis> kept = new ArrayList<>();

  /** An open-addressing table of positions in {@link #kept}, plus one. */
  private int[] slots = new int[256];

  private double best = Double.NEGATIVE_INFINITY;

  /**
   * Creates an empty beam.
   *
   * @param keepsAlternatives only k-best lists need the losers of a recombination
   * @param keyLength of hypotheses whose states agree this far but no further, the worse is dropped
   */
  Beam(boolean keepsAlternatives, int keyLength) {
    this.keepsAlternatives = keepsAlternatives;
    this.keyLength = keyLength;
  }

  double best() {
    return best;
  }

  /** Adds a hypothesis, and tells whether it is the best with its state so far. */
  boolean add(Hypothesis hypothesis) {
    best = Math.max(best, hypothesis.score);
    int slot = slotOf(hypothesis.state);
    if (slots[slot] != 0) {
      int position = slots[slot] - 1;
      Hypothesis rival = kept.get(position);
      kept.set(position, recombine(rival, hypothesis));
      return hypothesis.score > rival.score;
    }
    kept.add(hypothesis);
    slots[slot] = kept.size();
    if (2 * kept.size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < kept.size(); i++) {
        slots[slotOf(kept.get(i).state)] = i + 1;
      }
    }
    return true;
  }

  private int slotOf(int[] state) {
    int mask = slots.length - 1;
    int hash = 0;
    for (int i = 0; i < keyLength; i++) {
      hash = 31 * hash + state[i];
    }
    int slot = HashCommon.mix(hash) & mask;
    while (slots[slot] != 0
        && !Arrays.equals(kept.get(slots[slot] - 1).state, 0, keyLength, state, 0, keyLength)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private Hypothesis recombine(Hypothesis old, Hypothesis fresh) {
    boolean freshWins = fresh.score > old.score;
    boolean kin = keepsAlternatives && Arrays.equals(old.state, fresh.state);
    if (kin && freshWins) {
      fresh.alternative = old;
    } else if (kin) {
      fresh.alternative = old.alternative;
      old.alternative = fresh;
    }
    return freshWins ? fresh : old;
  }

  /** Returns the hypotheses within a margin of the best, best first, and empties the beam. */
  Hypothesis[] drain(double margin) {
    double floor = best - margin;
    kept.removeIf(hypothesis -> hypothesis.score < floor);
    Hypothesis[] sorted = kept.toArray(new Hypothesis[0]);
    Arrays.sort(sorted, BEST_FIRST);
    for (int rank = 0; rank < sorted.length; rank++) {
      sorted[rank].rank = rank;
    }
    kept.clear();
    Arrays.fill(slots, 0);
    best = Double.NEGATIVE_INFINITY;
    return sorted;
  }
}
