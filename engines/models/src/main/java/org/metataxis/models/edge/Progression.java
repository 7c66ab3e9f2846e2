package org.metataxis.models.edge;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * How far the generation around one head has come. Members are the head and its dependents,
 * numbered in source order. Generation extends to the left first, and then to the right.
 *
 * @param group the target head's words; empty if any translation of the head will do
 * @param covered the members placed so far; never changed
 * @param leftmost the member at the left end of the target, or {@link #CLOSED}
 * @param rightmost the member at its right end
 */
record Progression(IntList group, BitSet covered, int leftmost, int rightmost) {
  /** The left end, once generation has turned to the right. */
  static final int CLOSED = -1;

  /** Starts from a head, or from a phrase over the members {@code first} to {@code last}. */
  static Progression start(IntList group, int first, int last) {
    BitSet covered = new BitSet();
    covered.set(first, last + 1);
    return new Progression(group, covered, first, last);
  }

  /** Section 4: how far from being neighbours in the source a member is with the one it joins. */
  int distortion(int member, boolean left) {
    return Math.abs(left ? leftmost - member - 1 : member - rightmost - 1);
  }

  Progression extend(int member, boolean left) {
    BitSet more = (BitSet) covered.clone();
    more.set(member);
    return left
        ? new Progression(group, more, member, rightmost)
        : new Progression(group, more, CLOSED, member);
  }

  int first() {
    return covered.nextSetBit(0);
  }

  int last() {
    return covered.length() - 1;
  }

  /** Tells whether the covered members are one run of the source. */
  boolean isContiguous() {
    return covered.cardinality() == last() - first() + 1;
  }

  /**
   * Tells whether the members left behind lie near enough to an open end to be fetched later. Like
   * a phrase-based decoder's gap check, this keeps the number of progressions polynomial.
   */
  boolean canFinish(int limit) {
    int from = leftmost == CLOSED ? 0 : first();
    for (int gap = covered.nextClearBit(from); gap < last(); gap = covered.nextClearBit(gap + 1)) {
      if (distortion(gap, false) > limit && (leftmost == CLOSED || distortion(gap, true) > limit)) {
        return false;
      }
    }
    return true;
  }
}
