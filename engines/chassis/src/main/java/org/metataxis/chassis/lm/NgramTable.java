package org.metataxis.chassis.lm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * An immutable back-off n-gram model in memory, with log10 weights and {@link Vocabulary} ids.
 *
 * <p>N-grams are numbered in the order of their {@linkplain #key keys}, and hence by length, after
 * the {@linkplain #EMPTY empty} one. The set is closed: without its last word (the context) or its
 * first (the suffix) an n-gram is still in the table. The unknown word and the begin mark are
 * always there.
 */
public final class NgramTable {
  /** The highest order that is accepted; far more than any corpus can support. */
  static final int MAX_ORDER = 255;

  /** The id of the n-gram of no words. */
  static final int EMPTY = 0;

  /** The id of the unknown word's unigram, which sorts first. */
  static final int UNKNOWN_UNIGRAM = 1;

  /** The n-grams of length n have the ids from {@code first[n]} up to {@code first[n + 1]}. */
  final int[] first;

  final int[] context;
  final int[] word;
  final int[] suffix;
  final float[] logProb;
  final float[] backoff;

  /** Takes over the arrays, which all but the first index by n-gram id. */
  NgramTable(
      int[] first, int[] context, int[] word, int[] suffix, float[] logProb, float[] backoff) {
    this.first = first;
    this.context = context;
    this.word = word;
    this.suffix = suffix;
    this.logProb = logProb;
    this.backoff = backoff;
  }

  /** Returns the greatest length that an n-gram may have. */
  public int order() {
    return first.length - 2;
  }

  /** Returns the number of n-grams of a length from 1 to the order. */
  public int count(int length) {
    return first[length + 1] - first[length];
  }

  /** Returns the number of ids, that of the empty n-gram included. */
  int size() {
    return word.length;
  }

  /** Packs the id of a context and the word that follows it; sorts by context first. */
  static long key(int context, int word) {
    return (long) context << Integer.SIZE | Integer.toUnsignedLong(word);
  }

  /** Returns the table without some n-grams, of which none is a part of one that stays. */
  NgramTable without(BitSet dropped) {
    if (dropped.isEmpty()) {
      return this;
    }
    int[] kept = IntStream.range(0, size()).filter(id -> !dropped.get(id)).toArray();
    int[] renumbered = new int[size() + 1];
    for (int id = 0; id < size(); id++) {
      renumbered[id + 1] = renumbered[id] + (dropped.get(id) ? 0 : 1);
    }
    float[] keptLogProb = new float[kept.length];
    float[] keptBackoff = new float[kept.length];
    for (int id = 0; id < kept.length; id++) {
      keptLogProb[id] = logProb[kept[id]];
      keptBackoff[id] = backoff[kept[id]];
    }
    return new NgramTable(
        Arrays.stream(first).map(id -> renumbered[id]).toArray(),
        Arrays.stream(kept).map(id -> renumbered[context[id]]).toArray(),
        Arrays.stream(kept).map(id -> word[id]).toArray(),
        Arrays.stream(kept).map(id -> renumbered[suffix[id]]).toArray(),
        keptLogProb,
        keptBackoff);
  }
}
