package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.metataxis.base.storage.Vocabulary;

/**
 * Collects weighted n-grams, shorter ones first, and closes the set under prefix and suffix. An
 * n-gram that is filled in gets its backed-off probability and no back-off weight, so that it
 * changes no score.
 */
final class NgramTableBuilder {
  /** What ARPA files give for the logarithm of zero. */
  static final float LOG_ZERO = -99;

  /** The probability of the unknown word in a model that lists none, as in KenLM. */
  private static final float MISSING_UNKNOWN = -100;

  private static final int EMPTY = NgramTable.EMPTY;

  // Until build() sorts them, n-grams are numbered as they come.
  private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap();
  private final LongArrayList keys = LongArrayList.of(0);
  private final IntArrayList suffixes = IntArrayList.of(EMPTY);
  private final FloatArrayList logProbs = FloatArrayList.of(0);
  private final FloatArrayList backoffs = FloatArrayList.of(0);
  private final BitSet listed = new BitSet();
  private final IntArrayList[] byLength;

  NgramTableBuilder(int order) {
    byLength = new IntArrayList[order + 1];
    Arrays.setAll(byLength, length -> new IntArrayList());
    append(EMPTY, Vocabulary.UNKNOWN, 1, EMPTY, MISSING_UNKNOWN);
    append(EMPTY, Vocabulary.BEGIN, 1, EMPTY, LOG_ZERO);
  }

  /**
   * Adds an n-gram. Of two with the same words the likelier stays: spellings that another tool told
   * apart can be one word after Unicode normalization.
   */
  void add(int[] words, float logProb, float backoff) {
    int id = EMPTY;
    for (int i = 0; i < words.length; i++) {
      id = extend(id, words[i], i + 1);
    }
    if (listed.get(id) && logProbs.getFloat(id) >= logProb) {
      return;
    }
    listed.set(id);
    logProbs.set(id, logProb);
    backoffs.set(id, words.length == byLength.length - 1 ? 0 : backoff);
  }

  /** Returns the id of a context followed by a word, filling in that n-gram if it is missing. */
  private int extend(int context, int word, int length) {
    int id = ids.get(NgramTable.key(context, word));
    if (id != EMPTY) {
      return id;
    }
    if (context == EMPTY) {
      return append(EMPTY, word, 1, EMPTY, logProbs.getFloat(NgramTable.UNKNOWN_UNIGRAM));
    }
    int suffix = extend(suffixes.getInt(context), word, length - 1);
    float backedOff = backoffs.getFloat(context) + logProbs.getFloat(suffix);
    return append(context, word, length, suffix, backedOff);
  }

  private int append(int context, int word, int length, int suffix, float logProb) {
    int id = keys.size();
    long key = NgramTable.key(context, word);
    ids.put(key, id);
    keys.add(key);
    suffixes.add(suffix);
    logProbs.add(logProb);
    backoffs.add(0f);
    byLength[length].add(id);
    return id;
  }

  /** Returns the table. Nothing may be added afterwards. */
  NgramTable build() {
    ids.clear();
    ids.trim();
    int size = keys.size();
    int[] first = new int[byLength.length + 1];
    int[] context = new int[size];
    int[] word = new int[size];
    int[] suffix = new int[size];
    float[] logProb = new float[size];
    float[] backoff = new float[size];
    int[] renumbered = new int[size];
    int id = 1;
    for (int length = 1; length < byLength.length; length++) {
      first[length] = id;
      long[] oldIds = byLength[length].intStream().asLongStream().toArray();
      long[] newKeys = new long[oldIds.length];
      for (int i = 0; i < oldIds.length; i++) {
        long key = keys.getLong((int) oldIds[i]);
        newKeys[i] = NgramTable.key(renumbered[(int) (key >>> Integer.SIZE)], (int) key);
      }
      LongArrays.radixSort(newKeys, oldIds);
      for (int i = 0; i < oldIds.length; i++, id++) {
        int old = (int) oldIds[i];
        renumbered[old] = id;
        context[id] = (int) (newKeys[i] >>> Integer.SIZE);
        word[id] = (int) newKeys[i];
        suffix[id] = renumbered[suffixes.getInt(old)];
        logProb[id] = logProbs.getFloat(old);
        backoff[id] = backoffs.getFloat(old);
      }
    }
    first[byLength.length] = size;
    return new NgramTable(first, context, word, suffix, logProb, backoff);
  }
}
