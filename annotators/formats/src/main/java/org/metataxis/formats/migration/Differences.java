package org.metataxis.formats.migration;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.core.result.Span;

/**
 * Compares two texts by their longest common stretch, and then on either side of that (Ratcliff and
 * Obershelp).
 */
final class Differences {
  /** Stretches whose lengths have a greater product are taken to have nothing in common. */
  private static final long MOST_COMPARISONS = 25_000_000;

  /**
   * A stretch of the stored text, and the one that today's has in its place. Either may be empty.
   */
  record Difference(Span stored, Span today) {}

  private final String stored;
  private final String today;
  private final List<Difference> all = new ArrayList<>();

  Differences(String stored, String today) {
    this.stored = stored;
    this.today = today;
    if (!stored.equals(today)) {
      compare(new Span(0, stored.length()), new Span(0, today.length()));
    }
  }

  private void compare(Span one, Span other) {
    int longest = 0;
    int endInOne = 0;
    int endInOther = 0;
    int[] run = new int[other.length() + 1];
    boolean feasible = (long) one.length() * other.length() <= MOST_COMPARISONS;
    for (int i = one.start(); feasible && i < one.end(); i++) {
      for (int j = other.length(); j > 0; j--) {
        run[j] = stored.charAt(i) == today.charAt(other.start() + j - 1) ? run[j - 1] + 1 : 0;
        if (run[j] > longest) {
          longest = run[j];
          endInOne = i + 1;
          endInOther = other.start() + j;
        }
      }
    }
    if (longest > 0) {
      compare(
          new Span(one.start(), endInOne - longest), new Span(other.start(), endInOther - longest));
      compare(new Span(endInOne, one.end()), new Span(endInOther, other.end()));
    } else if (one.length() + other.length() > 0) {
      all.add(new Difference(one, other));
    }
  }

  /** Returns them in order. */
  List<Difference> all() {
    return all;
  }

  /**
   * Returns what the stored text has at an offset of today's: a difference, or else nothing at one
   * offset.
   */
  Span storedAt(int offset) {
    int shift = 0;
    for (Difference one : all) {
      if (offset < one.today.start()) {
        break;
      }
      if (offset <= one.today.end()) {
        return one.stored;
      }
      shift = one.stored.end() - one.today.end();
    }
    return new Span(offset + shift, offset + shift);
  }
}
