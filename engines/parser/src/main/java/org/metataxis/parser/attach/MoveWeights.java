package org.metataxis.parser.attach;

import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Perceptron;

/**
 * Trained weights, laid out so that a look-up has no branch and misses the cache at most once. A
 * feature's high bits choose a bucket of two slots. A slot is the feature's low 16 bits and three
 * weights of 16 bits. What finds no slot is left out.
 */
record MoveWeights(int[] cells) implements MoveScorer {
  private static final int BUCKET = 4;

  static MoveWeights withRoomFor(int features) {
    return new MoveWeights(new int[BUCKET * Math.max(1, features)]);
  }

  private int bucket(int key) {
    return (int) ((Integer.toUnsignedLong(key) * (cells.length / BUCKET)) >>> Integer.SIZE)
        * BUCKET;
  }

  /** Stores a feature, if its bucket has room. The strongest must come first. */
  void put(int key, int shift, int left, int right) {
    int at = bucket(key);
    if (isTaken(at)) {
      at += 2;
    }
    if (!isTaken(at)) {
      cells[at] = key << Short.SIZE | Perceptron.toShort(shift);
      cells[at + 1] = Perceptron.toShort(left) << Short.SIZE | Perceptron.toShort(right);
    }
  }

  private boolean isTaken(int at) {
    return (cells[at] | cells[at + 1]) != 0;
  }

  @Override
  public void score(Clues clues, int[] sums) {
    int shift = 0;
    int left = 0;
    int right = 0;
    for (int i = 0; i < clues.size(); i++) {
      int key = clues.key(i);
      int at = bucket(key);
      int first = matches(cells[at], key);
      int second = matches(cells[at + 2], key) & ~first;
      int arcs = (cells[at + 1] & first) | (cells[at + 3] & second);
      shift += (short) ((cells[at] & first) | (cells[at + 2] & second));
      left += arcs >> Short.SIZE;
      right += (short) arcs;
    }
    sums[0] = shift;
    sums[1] = left;
    sums[2] = right;
  }

  /** Returns a mask with all bits set if a slot holds the feature, and otherwise 0. */
  private static int matches(int cell, int key) {
    return ((cell >>> Short.SIZE ^ (key & 0xffff)) - 1) >> (Integer.SIZE - 1);
  }
}
