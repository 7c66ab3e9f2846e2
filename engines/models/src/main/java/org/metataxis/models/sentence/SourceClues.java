package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;

/**
 * Numbers what the network sees of a source word: the word if it is frequent, its beginning and its
 * ending, its tag and its relation. Immutable.
 *
 * @param frequent the ids of the words with a row of their own, rising
 */
record SourceClues(int[] frequent) {
  private static final int MOST_WORDS = 12_000;
  private static final int RAREST = 2;
  private static final int LABELS = 256;
  private static final int AFFIXES = 3072;
  private static final int STEM = 4;
  private static final int ENDING = 2;

  /**
   * The first rows: any rare word, the end of the sentence, and the two sides that a head may be
   * on.
   */
  private static final int RARE = 0;

  private static final int END = 1;
  private static final int SIDES = 2;
  private static final int FIRST_LABEL = 4;
  private static final int FIRST_AFFIX = FIRST_LABEL + 2 * LABELS;
  private static final int FIRST_WORD = FIRST_AFFIX + AFFIXES;

  static SourceClues learn(TrainingCorpus corpus) {
    int[] counts = new int[corpus.vocabularies().source().size()];
    corpus.sourceWords().forEach(words -> Arrays.stream(words).forEach(word -> counts[word]++));
    return new SourceClues(
        IntStream.range(0, counts.length)
            .filter(word -> counts[word] >= RAREST)
            .boxed()
            .sorted(Comparator.comparingInt(word -> -counts[word]))
            .limit(MOST_WORDS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  int size() {
    return FIRST_WORD + frequent.length;
  }

  /**
   * Returns the rows for each word, and last for the end of the sentence.
   *
   * @param words the same words as lower-case text
   * @param hidden tells the words to treat as rare, so that training learns to do without them
   */
  int[][] of(EncodedSentence sentence, List<String> words, IntPredicate hidden) {
    int[][] clues = new int[sentence.size() + 1][];
    for (int at = 0; at < sentence.size(); at++) {
      String word = words.get(at);
      int rank = Arrays.binarySearch(frequent, sentence.words()[at]);
      IntArrayList rows = IntArrayList.of(rank < 0 || hidden.test(at) ? RARE : FIRST_WORD + rank);
      int shorter = Math.min(word.length(), Math.max(1, word.length() - 1));
      rows.add(affix(word.substring(0, Math.min(STEM, shorter)) + "-"));
      rows.add(affix("-" + word.substring(word.length() - Math.min(ENDING, shorter))));
      if (sentence.tags().length > 0) {
        rows.add(FIRST_LABEL + sentence.tags()[at] % LABELS);
      }
      if (sentence.dependencies() != null) {
        rows.add(FIRST_LABEL + LABELS + sentence.relations()[at] % LABELS);
        rows.add(SIDES + (sentence.tree().head(at) < at ? 0 : 1));
      }
      clues[at] = rows.toIntArray();
    }
    clues[sentence.size()] = new int[] {END};
    return clues;
  }

  private static int affix(String text) {
    return FIRST_AFFIX + Math.floorMod(HashCommon.mix(text.hashCode()), AFFIXES);
  }
}
