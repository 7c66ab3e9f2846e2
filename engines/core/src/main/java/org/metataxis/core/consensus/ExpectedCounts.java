package org.metataxis.core.consensus;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** The n-gram counts and the length of a sentence's average translation. */
final class ExpectedCounts {
  private static final int ORDER = 4;
  private static final int EMPTY = 0;

  private final Object2IntOpenHashMap<String> words = new Object2IntOpenHashMap<>();

  /** An n-gram's number, by the number of its prefix and that of its last word. */
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  private final DoubleArrayList expected = DoubleArrayList.of(0);
  private double length;

  /** Adds a translation's share, and returns the numbers of its n-grams, sorted, for each order. */
  int[][] add(List<String> tokens, double probability) {
    int[] ids = new int[tokens.size()];
    for (int i = 0; i < ids.length; i++) {
      words.putIfAbsent(tokens.get(i), words.size());
      ids[i] = words.getInt(tokens.get(i));
    }
    int[][] ngrams = new int[ORDER][];
    for (int n = 0; n < ORDER; n++) {
      ngrams[n] = new int[Math.max(0, ids.length - n)];
      for (int start = 0; start < ngrams[n].length; start++) {
        int ngram = number(n == 0 ? EMPTY : ngrams[n - 1][start], ids[start + n]);
        expected.set(ngram, expected.getDouble(ngram) + probability);
        ngrams[n][start] = ngram;
      }
    }
    for (int[] order : ngrams) {
      Arrays.sort(order);
    }
    length += probability * ids.length;
    return ngrams;
  }

  private int number(int prefix, int word) {
    int known = numbers.putIfAbsent(((long) prefix << Integer.SIZE) | word, expected.size());
    if (known != EMPTY) {
      return known;
    }
    expected.add(0);
    return expected.size() - 1;
  }

  /**
   * Returns the BLEU of what {@link #add} returned, with the average translation as the reference.
   * Orders above 1 are smoothed by adding one (Lin and Och 2004).
   */
  double bleu(int[][] ngrams) {
    int size = ngrams[0].length;
    if (size == 0) {
      return length == 0 ? 1 : 0;
    }
    double product = 1;
    for (int n = 0; n < ORDER; n++) {
      int smoothing = n == 0 ? 0 : 1;
      product *= (clippedMatches(ngrams[n]) + smoothing) / (ngrams[n].length + smoothing);
    }
    return Math.exp(Math.min(0, 1 - length / size)) * Math.pow(product, 1.0 / ORDER);
  }

  private double clippedMatches(int[] sorted) {
    double matches = 0;
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] != sorted[start]) {
        matches += Math.min(end - start, expected.getDouble(sorted[start]));
        start = end;
      }
    }
    return matches;
  }
}
