package org.metataxis.chassis.align;

/** Expected counts as integers, whose sums do not depend on the order in which threads add them. */
final class FixedPoint {
  private static final double ONE = 1 << 24;

  private FixedPoint() {}

  static long of(double count) {
    return (long) (count * ONE);
  }

  static double value(long fixed) {
    return fixed / ONE;
  }
}
