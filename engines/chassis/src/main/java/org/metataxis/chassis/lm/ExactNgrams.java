package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;

/**
 * A language model that keeps every weight as a float. A state is the id of an n-gram.
 *
 * <p>The file has four parts, each aligned so that no record straddles a cache line:
 *
 * <ol>
 *   <li>the order, the number of word ids, the number of slots, and the first id of each length;
 *   <li>for each word id, the probability and the id of its unigram, or of the unknown word's;
 *   <li>for each state, its back-off weight, its suffix, and a 64-bit filter of the words on its
 *       arcs, which settles most misses without a look at the hash table;
 *   <li>the other arcs, as key and step, in an ordered hash table (Amble and Knuth 1974): a search
 *       ends at the first greater key, so the busy shallow states see a nearly empty table.
 * </ol>
 */
final class ExactNgrams extends NgramModel {
  static final String KIND = "ngram-model";
  private static final int HEADER_INTS = 3;
  static final int RECORD_BYTES = 16;
  private static final int SUFFIX_OFFSET = 4;
  private static final int FILTER_OFFSET = 8;
  private static final int STEP_OFFSET = 8;
  static final long FREE = Long.MAX_VALUE;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final MappedFile file;
  private final int[] first;
  private final int wordIds;
  private final int slots;
  private final long unigramsAt;
  private final long statesAt;
  private final long arcsAt;

  private ExactNgrams(MappedFile file, int[] first) {
    super(first);
    int order = order();
    this.file = file;
    this.first = first;
    wordIds = file.getInt(Integer.BYTES);
    slots = file.getInt(2L * Integer.BYTES);
    unigramsAt = aligned(headerBytes(order));
    statesAt = aligned(unigramsAt + (long) wordIds * Long.BYTES);
    arcsAt = statesAt + (long) first[order] * RECORD_BYTES;
  }

  /** Returns null if the file is not whole. */
  static @Nullable NgramModel over(MappedFile file, int order) {
    if (file.size() < headerBytes(order)) {
      return null;
    }
    ExactNgrams model =
        new ExactNgrams(file, file.getInts((long) HEADER_INTS * Integer.BYTES, order + 2));
    return model.arcAt(model.slots) == file.size() ? model : null;
  }

  @Override
  public long step(int state, int word) {
    long unigram = unigram(word);
    int label = state(unigram) == NgramTable.UNKNOWN_UNIGRAM ? Vocabulary.UNKNOWN : word;
    long filterBit = filterBit(label);
    float backoff = 0;
    for (int context = state; context != EMPTY; ) {
      long at = stateAt(context);
      if ((file.getLong(at + FILTER_OFFSET) & filterBit) != 0) {
        long arc = find(NgramTable.key(context, label));
        if (arc >= 0) {
          return plus(file.getLong(arc + STEP_OFFSET), backoff)
              | (context == state ? EXTENSIBLE : 0);
        }
      }
      backoff += file.getFloat(at);
      context = checkedSuffix(context, file.getInt(at + SUFFIX_OFFSET));
    }
    return order() == 1
        ? pack(logProb(unigram), EMPTY)
        : plus(unigram, backoff) | (state == EMPTY ? EXTENSIBLE : 0);
  }

  @Override
  public float backoffTo(int state, int depth) {
    int firstDeeper = first[Math.min(depth, order()) + 1];
    float backoff = 0;
    for (int context = state; context >= firstDeeper; ) {
      long at = stateAt(context);
      backoff += file.getFloat(at);
      context = checkedSuffix(context, file.getInt(at + SUFFIX_OFFSET));
    }
    return backoff;
  }

  private long unigram(int word) {
    int id = word >= 0 && word < wordIds ? word : Vocabulary.UNKNOWN;
    return file.getLong(unigramsAt + (long) id * Long.BYTES);
  }

  /** Returns the position of the arc with a key, or -1. */
  private long find(long key) {
    for (int slot = home(key, slots), left = slots; left > 0; slot = next(slot, slots), left--) {
      long found = file.getLong(arcAt(slot));
      if (found >= key) {
        return found == key ? arcAt(slot) : -1;
      }
    }
    return -1;
  }

  private long stateAt(int state) {
    return statesAt + (long) state * RECORD_BYTES;
  }

  private long arcAt(int slot) {
    return arcsAt + (long) slot * RECORD_BYTES;
  }

  @Override
  public NgramTable toTable() {
    int size = first[order() + 1];
    long[] keys = new long[size];
    long[] steps = new long[size];
    long unknown = unigram(Vocabulary.UNKNOWN);
    int id = first[1];
    for (int word = 0; word < wordIds; word++) {
      if (word == Vocabulary.UNKNOWN || unigram(word) != unknown) {
        keys[id] = NgramTable.key(EMPTY, word);
        steps[id++] = step(EMPTY, word);
      }
    }
    for (int slot = 0; slot < slots; slot++) {
      if (file.getLong(arcAt(slot)) != FREE) {
        keys[id] = file.getLong(arcAt(slot));
        steps[id++] = file.getLong(arcAt(slot) + STEP_OFFSET);
      }
    }
    LongArrays.radixSort(keys, steps, first[2], size);
    int[] context = new int[size];
    int[] word = new int[size];
    int[] suffix = new int[size];
    float[] logProb = new float[size];
    float[] backoff = new float[size];
    for (id = first[1]; id < size; id++) {
      boolean isState = id < first[order()];
      context[id] = (int) (keys[id] >>> Integer.SIZE);
      word[id] = (int) keys[id];
      suffix[id] = isState ? file.getInt(stateAt(id) + SUFFIX_OFFSET) : state(steps[id]);
      logProb[id] = logProb(steps[id]);
      backoff[id] = isState ? file.getFloat(stateAt(id)) : 0;
    }
    return new NgramTable(first, context, word, suffix, logProb, backoff);
  }

  private static long plus(long step, float backoff) {
    return pack(logProb(step) + backoff, state(step));
  }

  static long filterBit(int word) {
    return 1L << ((word * GOLDEN_RATIO) >>> 58);
  }

  static int home(long key, int slots) {
    long hash = key * GOLDEN_RATIO;
    hash = (hash ^ (hash >>> Integer.SIZE)) * GOLDEN_RATIO;
    return (int) (((hash >>> Integer.SIZE) * slots) >>> Integer.SIZE);
  }

  static int next(int slot, int slots) {
    return slot + 1 == slots ? 0 : slot + 1;
  }

  private static long headerBytes(int order) {
    return (HEADER_INTS + order + 2L) * Integer.BYTES;
  }

  private static long aligned(long position) {
    return (position + RECORD_BYTES - 1) & -RECORD_BYTES;
  }
}
