package org.metataxis.language.memory;

/**
 * Numbered sentences, and which of them have each word. Words are numbers, as {@link Overlap} takes
 * them.
 */
public interface UnitIndex {
  /** Returns the number of sentences. */
  int size();

  /** Returns the words of a sentence. */
  int[] words(int unit);

  /** Returns their number. */
  int length(int unit);

  /** Returns how many sentences have a word. */
  int count(int word);

  /** Returns one of them. They come in rising order. */
  int unit(int word, int rank);
}
