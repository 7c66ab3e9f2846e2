package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.HashCommon;

/** A rule over filled variables, with a hash by which to tell that two have the same words. */
abstract class Yielding {
  private static final long HASH_BASE = 0x9E3779B97F4A7C15L;

  /** A polynomial hash of the yield, and the base to the power of its length, to append it by. */
  private final long hash;

  private final long shift;

  Yielding(Rule rule, Yielding[] tails) {
    long sum = 0;
    long power = 1;
    for (int symbol : rule.target()) {
      Yielding tail = Rule.isVariable(symbol) ? tails[Rule.tail(symbol)] : null;
      long factor = tail == null ? HASH_BASE : tail.shift;
      sum = sum * factor + (tail == null ? HashCommon.murmurHash3(symbol + 1L) : tail.hash);
      power *= factor;
    }
    hash = sum;
    shift = power;
  }

  final long yieldHash() {
    return hash;
  }
}
