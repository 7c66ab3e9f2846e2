package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Remembers recent steps of a model, since a search asks for the same ones over and over. It is
 * direct-mapped and small enough for a processor's second-level cache. Each thread needs its own.
 */
public final class StepCache {
  private static final int SLOT_BITS = 12;
  private static final long FREE = -1;

  private final NgramModel model;

  /** Each key is followed by its step, so a hit touches one place. */
  private final long[] entries = new long[2 << SLOT_BITS];

  /** Creates an empty cache of 64 KiB. */
  public StepCache(NgramModel model) {
    this.model = model;
    Arrays.fill(entries, FREE);
  }

  /** Returns the model behind the cache. */
  public NgramModel model() {
    return model;
  }

  /** Returns the same as {@link NgramModel#step}. */
  public long step(int state, int word) {
    long key = NgramTable.key(state, word);
    int at = 2 * (int) (HashCommon.mix(key) >>> (Long.SIZE - SLOT_BITS));
    if (entries[at] != key) {
      entries[at + 1] = model.step(state, word);
      entries[at] = key;
    }
    return entries[at + 1];
  }
}
