package org.metataxis.chassis.rules;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * The layout of a rule table, which {@code docs/model-directory.md} describes: blocks of rules,
 * each with its own hash index, then a directory of the blocks.
 */
public final class TableFormat {
  private TableFormat() {}

  /** Returns the hash of the source side {@code symbols[0, length)}. */
  public static long hash(int[] symbols, int length) {
    long hash = length;
    for (int i = 0; i < length; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ symbols[i]) * 0x9E3779B97F4A7C15L;
    }
    return HashCommon.murmurHash3(hash);
  }

  /** Returns the block that a hash belongs to. */
  public static int block(long hash, int blocks) {
    return (int) (((hash >>> 44) * blocks) >>> 20);
  }

  /** Returns the slot of a block's index at which the search for a hash starts. */
  public static int slot(long hash, int slots) {
    return (int) ((((hash >>> 16) & 0xFFFFFFF) * slots) >>> 28);
  }

  /**
   * Returns the index entry for a source side that starts at an offset in its block; never 0. The
   * table keeps its lowest bytes.
   */
  public static long entry(long hash, int offset, int offsetBits) {
    return (hash << offsetBits) | (offset + 1L);
  }
}
