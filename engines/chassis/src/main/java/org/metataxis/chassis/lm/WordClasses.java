package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;

/**
 * Groups words into classes by the exchange algorithm (Kneser and Ney 1993): each word in turn
 * moves to the class that makes the text most likely under a bigram model of classes.
 */
public final class WordClasses {
  private static final int PASSES = 5;
  private static final int MOST_TABULATED = 1 << 22;

  private final int classes;
  private final int[] classOf;
  private final int[] frequency;
  private final Neighbours successors;
  private final Neighbours predecessors;
  private final int[] classCounts;

  /**
   * How often one class follows another. The transposed table is kept too, so that both directions
   * can be read along a row.
   */
  private final int[][] followedBy;

  private final int[][] precededBy;

  /** n log n for nearly every count that occurs. */
  private final double[] smallEntropies;

  private WordClasses(List<int[]> sentences, int vocabularySize, int wordClasses) {
    classes = Vocabulary.FIRST_WORD + wordClasses;
    successors = new Neighbours(sentences, vocabularySize, true);
    predecessors = new Neighbours(sentences, vocabularySize, false);
    frequency = new int[vocabularySize];
    sentences.forEach(sentence -> Arrays.stream(sentence).forEach(word -> frequency[word]++));
    classOf = new int[vocabularySize];
    classCounts = new int[classes];
    followedBy = new int[classes][classes];
    precededBy = new int[classes][classes];
    smallEntropies =
        new double
            [(int) Math.min(MOST_TABULATED, Arrays.stream(frequency).asLongStream().sum() + 1)];
    Arrays.setAll(smallEntropies, n -> n == 0 ? 0 : n * StrictMath.log(n));
  }

  /**
   * Returns each word's class. Classes are numbered as words are: the sentence marks are classes of
   * their own, and a word that the text lacks is in the unknown one.
   */
  public static int[] learn(List<int[]> sentences, int vocabularySize, int wordClasses) {
    return new WordClasses(sentences, vocabularySize, wordClasses).exchange();
  }

  private int[] exchange() {
    int[] words =
        IntStream.range(Vocabulary.FIRST_WORD, classOf.length)
            .filter(word -> frequency[word] > 0)
            .toArray();
    IntArrays.stableSort(words, (a, b) -> Integer.compare(frequency[b], frequency[a]));
    classOf[Vocabulary.BEGIN] = Vocabulary.BEGIN;
    classOf[Vocabulary.END] = Vocabulary.END;
    for (int rank = 0; rank < words.length; rank++) {
      classOf[words[rank]] = Vocabulary.FIRST_WORD + rank % (classes - Vocabulary.FIRST_WORD);
      classCounts[classOf[words[rank]]] += frequency[words[rank]];
    }
    for (int word = 0; word < classOf.length; word++) {
      for (int at = successors.starts[word]; at < successors.starts[word + 1]; at++) {
        count(classOf[word], classOf[successors.words[at]], successors.counts[at]);
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.stream(words).forEach(this::move);
    }
    return classOf;
  }

  private void move(int word) {
    int[] after = successors.byClass(word, classOf, classes);
    int[] before = predecessors.byClass(word, classOf, classes);
    int repeats = frequency[word] - Arrays.stream(after).sum();
    shift(word, after, before, repeats, -1);
    double[] gains = new double[classes];
    for (int other = 0; other < classes; other++) {
      addGains(precededBy[other], after[other], other, gains);
      addGains(followedBy[other], before[other], other, gains);
    }
    int best = classOf[word];
    for (int c = Vocabulary.FIRST_WORD; c < classes; c++) {
      gains[c] +=
          growth(followedBy[c][c], after[c] + before[c] + repeats)
              - 2 * growth(classCounts[c], frequency[word]);
    }
    for (int c = Vocabulary.FIRST_WORD; c < classes; c++) {
      best = gains[c] > gains[best] ? c : best;
    }
    classOf[word] = best;
    shift(word, after, before, repeats, 1);
  }

  private void addGains(int[] row, int added, int diagonal, double[] gains) {
    for (int c = Vocabulary.FIRST_WORD; added > 0 && c < classes; c++) {
      gains[c] += c == diagonal ? 0 : growth(row[c], added);
    }
  }

  /** Adds a word's bigrams to its class's counts, or takes them away. */
  private void shift(int word, int[] after, int[] before, int repeats, int sign) {
    int own = classOf[word];
    for (int other = 0; other < classes; other++) {
      if (after[other] + before[other] > 0) {
        count(own, other, sign * after[other]);
        count(other, own, sign * before[other]);
      }
    }
    count(own, own, sign * repeats);
    classCounts[own] += sign * frequency[word];
  }

  private void count(int first, int second, int change) {
    followedBy[first][second] += change;
    precededBy[second][first] += change;
  }

  /** Returns how much n log n grows. */
  private double growth(int n, int added) {
    return entropy(n + added) - entropy(n);
  }

  private double entropy(int n) {
    return n < smallEntropies.length ? smallEntropies[n] : n * StrictMath.log(n);
  }

  /** For each word, the distinct words on one side of it and how often each is there. */
  private static final class Neighbours {
    private final int[] starts;
    private final int[] words;
    private final int[] counts;

    Neighbours(List<int[]> sentences, int vocabularySize, boolean following) {
      Long2IntOpenHashMap bigrams = new Long2IntOpenHashMap();
      for (int[] sentence : sentences) {
        for (int i = 0; i <= sentence.length; i++) {
          int first = i == 0 ? Vocabulary.BEGIN : sentence[i - 1];
          int second = i == sentence.length ? Vocabulary.END : sentence[i];
          bigrams.addTo(
              following ? NgramTable.key(first, second) : NgramTable.key(second, first), 1);
        }
      }
      long[] keys = bigrams.keySet().toLongArray();
      Arrays.sort(keys);
      starts = new int[vocabularySize + 1];
      words = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
      counts = Arrays.stream(keys).mapToInt(bigrams::get).toArray();
      Arrays.stream(keys).forEach(key -> starts[(int) (key >>> Integer.SIZE) + 1]++);
      Arrays.parallelPrefix(starts, Integer::sum);
    }

    /** Sums a word's neighbours other than itself by their class. */
    int[] byClass(int word, int[] classOf, int classes) {
      int[] sums = new int[classes];
      for (int at = starts[word]; at < starts[word + 1]; at++) {
        sums[classOf[words[at]]] += words[at] == word ? 0 : counts[at];
      }
      return sums;
    }
  }
}
