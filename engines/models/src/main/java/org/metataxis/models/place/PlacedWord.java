package org.metataxis.models.place;

import org.metataxis.base.storage.Vocabulary;

/**
 * Pairs the clues to a place with the shape of a target word: the word itself, its ending, and its
 * beginning with its last letter. So what one verb teaches about a form holds for the others. An
 * instance serves one thread.
 */
final class PlacedWord {
  /** Stands for the translation of a word that has none. */
  static final int NOTHING = Vocabulary.END;

  private static final int SHAPES = 3;

  private int[] clues = new int[0];

  /** Returns hashes of the shapes of a word. */
  static int[] shapes(String word) {
    int length = word.length();
    return new int[] {
      word.hashCode(),
      hash(0, word, Math.max(0, length - 2), length),
      hash(hash(0, word, 0, Math.min(2, length)), word, Math.max(0, length - 1), length)
    };
  }

  /** Goes on with the hash code of a string, over some letters of a word. */
  private static int hash(int before, String word, int from, int to) {
    int hash = before;
    for (int at = from; at < to; at++) {
      hash = 31 * hash + word.charAt(at);
    }
    return hash;
  }

  /** Fills {@link #clues}, and returns their number. */
  int describe(int[] place, int[] shapes) {
    if (clues.length < SHAPES * place.length) {
      clues = new int[2 * SHAPES * place.length];
    }
    int count = 0;
    for (int shape = 0; shape < SHAPES; shape++) {
      for (int clue : place) {
        clues[count++] = TreePlaces.hash(clue, shape, shapes[shape]);
      }
    }
    return count;
  }

  int[] clues() {
    return clues;
  }
}
