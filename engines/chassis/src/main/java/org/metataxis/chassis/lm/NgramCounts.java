package org.metataxis.chassis.lm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

/**
 * The n-grams of a text and how often each occurs, numbered as in {@link NgramTable}.
 *
 * <p>No hash table is needed. The occurrences of each n-gram lie side by side in one array, and
 * sorting them by the word that comes next splits them into the n-grams that are one word longer.
 */
final class NgramCounts {
  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  final int[] first;
  int[] context = {NgramTable.EMPTY};
  int[] word = {Vocabulary.UNKNOWN};
  int[] suffix = {NgramTable.EMPTY};
  int[] count = {0};

  NgramCounts(List<int[]> sentences, int vocabularySize, int order) {
    first = new int[order + 2];
    first[1] = 1;
    int[] text = markedText(sentences, vocabularySize);
    long[] occurrences = new long[text.length];
    int[] endingAt = new int[text.length];
    addUnigrams(text, Math.max(vocabularySize, Vocabulary.FIRST_WORD), occurrences, endingAt);
    for (int length = 2; length <= order; length++) {
      allocate(length, sortByNextWord(length - 1, text, occurrences));
      addExtensions(length, occurrences, endingAt);
    }
  }

  /** Joins the sentences, each between a begin mark and an end mark. */
  private static int[] markedText(List<int[]> sentences, int vocabularySize) {
    int[] text = new int[arrayLength(sentences.stream().mapToLong(s -> s.length + 2L).sum())];
    int at = 0;
    for (int[] sentence : sentences) {
      text[at++] = Vocabulary.BEGIN;
      for (int id : sentence) {
        if (id < 0 || id >= vocabularySize || id == Vocabulary.BEGIN || id == Vocabulary.END) {
          throw new IllegalArgumentException(
              id + " is not a word of a vocabulary of size " + vocabularySize);
        }
        text[at++] = id;
      }
      text[at++] = Vocabulary.END;
    }
    return text;
  }

  /** A counting sort. The reserved ids get a unigram even if they do not occur. */
  private void addUnigrams(int[] text, int vocabularySize, long[] occurrences, int[] endingAt) {
    int[] frequency = new int[vocabularySize];
    for (int w : text) {
      frequency[w]++;
    }
    int[] words =
        IntStream.range(0, vocabularySize)
            .filter(w -> w < Vocabulary.FIRST_WORD || frequency[w] > 0)
            .toArray();
    allocate(1, words.length);
    int[] unigram = new int[vocabularySize];
    int[] free = new int[vocabularySize];
    int id = first[1];
    int start = 0;
    for (int w : words) {
      word[id] = w;
      count[id] = frequency[w];
      unigram[w] = id++;
      free[w] = start;
      start += frequency[w];
    }
    for (int position = 0; position < text.length; position++) {
      occurrences[free[text[position]]++] = occurrence(text[position], position);
      endingAt[position] = unigram[text[position]];
    }
  }

  /**
   * Moves each occurrence one word on, dropping those at the end of a sentence, and sorts those of
   * each n-gram. Returns the number of distinct extensions.
   */
  private int sortByNextWord(int length, int[] text, long[] occurrences) {
    int extensions = 0;
    int from = 0;
    int to = 0;
    for (int id = first[length]; id < first[length + 1]; from += count[id++]) {
      if (word[id] == Vocabulary.END) {
        continue;
      }
      int start = to;
      for (int i = from; i < from + count[id]; i++) {
        int next = position(occurrences[i]) + 1;
        occurrences[to++] = occurrence(text[next], next);
      }
      if (to - start > 1) {
        Arrays.sort(occurrences, start, to);
      }
      for (int i = start; i < to; i++) {
        if (i == start || lastWord(occurrences[i]) != lastWord(occurrences[i - 1])) {
          extensions++;
        }
      }
    }
    return extensions;
  }

  /** An n-gram's suffix is the n-gram of the previous length that ends at the same position. */
  private void addExtensions(int length, long[] occurrences, int[] endingAt) {
    int id = first[length] - 1;
    int at = 0;
    for (int shorter = first[length - 1]; shorter < first[length]; shorter++) {
      int end = word[shorter] == Vocabulary.END ? at : at + count[shorter];
      for (; at < end; at++) {
        int position = position(occurrences[at]);
        if (context[id] != shorter || word[id] != lastWord(occurrences[at])) {
          id++;
          context[id] = shorter;
          word[id] = lastWord(occurrences[at]);
          suffix[id] = endingAt[position];
        }
        count[id]++;
        endingAt[position] = id;
      }
    }
  }

  private void allocate(int length, int ngrams) {
    int size = arrayLength((long) first[length] + ngrams);
    first[length + 1] = size;
    context = Arrays.copyOf(context, size);
    word = Arrays.copyOf(word, size);
    suffix = Arrays.copyOf(suffix, size);
    count = Arrays.copyOf(count, size);
  }

  private static int arrayLength(long length) {
    if (length > MAX_ARRAY_LENGTH) {
      throw new BadInputException(
          "The text is too large for a language model; use less text or a lower order");
    }
    return (int) length;
  }

  private static long occurrence(int lastWord, int position) {
    return (long) lastWord << Integer.SIZE | position;
  }

  private static int lastWord(long occurrence) {
    return (int) (occurrence >>> Integer.SIZE);
  }

  private static int position(long occurrence) {
    return (int) occurrence;
  }
}
