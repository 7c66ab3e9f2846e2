package org.metataxis.parser.learn;

import java.util.Arrays;

/**
 * The features of one decision, each hashed to 32 bits. The n-th call of {@code add} is the n-th
 * template, so every decision must make the same calls in the same order.
 */
public final class Clues {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private int[] keys = new int[128];
  private int size;
  private int template;

  /** Starts the next decision. */
  public Clues clear() {
    size = 0;
    template = 0;
    return this;
  }

  /** Returns the number of features. */
  public int size() {
    return size;
  }

  /** Returns a feature. It is never 0, which tables keep for a free slot. */
  public int key(int index) {
    return keys[index];
  }

  /** Adds the next template, of one value. */
  public void add(int a) {
    put(mix(next(), a));
  }

  /** Adds the next template, of two values. */
  public void add(int a, int b) {
    put(mix(mix(next(), a), b));
  }

  /** Adds the next template, of three values. */
  public void add(int a, int b, int c) {
    put(mix(mix(mix(next(), a), b), c));
  }

  /** Adds the next template, of four values. */
  public void add(int a, int b, int c, int d) {
    put(mix(mix(mix(mix(next(), a), b), c), d));
  }

  /**
   * Adds a feature of a kind that a decision may have any number of. Unlike {@code add}, it does
   * not advance to the next template.
   */
  public void addToBag(int kind, int a, int b) {
    put(mix(mix(~kind * ODD, a), b));
  }

  /** Returns one value that stands for two. */
  public static int pair(int a, int b) {
    return (int) (mix(mix(ODD, a), b) >>> Integer.SIZE);
  }

  /** Returns a value that stands for a stretch of text. */
  public static int hash(String text, int from, int to) {
    int hash = 1;
    for (int i = from; i < to; i++) {
      hash = pair(hash, text.charAt(i));
    }
    return hash;
  }

  /** Returns a value that stands for a text. */
  public static int hash(String text) {
    return hash(text, 0, text.length());
  }

  /** Returns a count below 6 as it is, and gives larger ones one value for each power of two. */
  public static int bucket(int count) {
    return count < 6 ? count : Integer.SIZE + 3 - Integer.numberOfLeadingZeros(count);
  }

  private long next() {
    return ++template * ODD;
  }

  private static long mix(long hash, int value) {
    return (Long.rotateLeft(hash, 29) + value) * ODD;
  }

  private void put(long hash) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int key = (int) (hash >>> Integer.SIZE);
    keys[size++] = key == 0 ? 1 : key;
  }
}
