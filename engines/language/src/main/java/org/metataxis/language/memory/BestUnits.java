package org.metataxis.language.memory;

import java.util.Arrays;

/** Keeps the few units of the highest value. Of equals it prefers the latest. */
final class BestUnits {
  private final int[] units;
  private final double[] values;
  private int size;

  BestUnits(int most) {
    units = new int[most];
    values = new double[most];
  }

  /** Tells whether a unit of some value could be kept. */
  boolean mayTake(double value) {
    return size < units.length || value >= values[size - 1];
  }

  void offer(int unit, double value) {
    int at = size;
    while (at > 0
        && (value > values[at - 1] || (value == values[at - 1] && unit > units[at - 1]))) {
      at--;
    }
    if (at < units.length) {
      size = Math.min(units.length, size + 1);
      System.arraycopy(units, at, units, at + 1, size - at - 1);
      System.arraycopy(values, at, values, at + 1, size - at - 1);
      units[at] = unit;
      values[at] = value;
    }
  }

  /** Returns them, best first. */
  int[] units() {
    return Arrays.copyOf(units, size);
  }
}
