package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.base.storage.Vocabulary;

/**
 * One language's half of the corpus, seen as terms. A frequent word is a term of its own, and the
 * others share the term of their first few letters, which pools the counts of inflected forms.
 * Terms are numbered from the most frequent down.
 */
final class StemmedText {
  static final int FREQUENT = 100;
  private static final int STEM_LETTERS = 5;

  private final List<int[]> sentences;
  private final int[] termOfWord;
  private final List<String> spellings;
  private final Object2IntOpenHashMap<String> terms = new Object2IntOpenHashMap<>();
  private final double[] shares;
  private final long tokens;

  StemmedText(List<int[]> sentences, Vocabulary words) {
    this.sentences = List.copyOf(sentences);
    long[] counts = new long[words.size()];
    for (int[] sentence : sentences) {
      for (int word : sentence) {
        counts[word]++;
      }
    }
    String[] stems = new String[counts.length];
    Map<String, Long> termCounts = new HashMap<>();
    for (int word = 0; word < counts.length; word++) {
      if (counts[word] > 0) {
        stems[word] = counts[word] >= FREQUENT ? words.word(word) : stem(words.word(word));
        termCounts.merge(stems[word], counts[word], Long::sum);
      }
    }
    List<Map.Entry<String, Long>> ranked = new ArrayList<>(termCounts.entrySet());
    ranked.sort(
        Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey));
    tokens = Arrays.stream(counts).sum();
    spellings = ranked.stream().map(Map.Entry::getKey).toList();
    shares = ranked.stream().mapToDouble(term -> term.getValue() / (double) tokens).toArray();
    terms.defaultReturnValue(-1);
    spellings.forEach(spelling -> terms.put(spelling, terms.size()));
    termOfWord = Arrays.stream(stems).mapToInt(terms::getInt).toArray();
  }

  /** Returns a word's first letters, or all of it if it has a digit: numbers do not inflect. */
  static String stem(String word) {
    boolean whole =
        word.codePointCount(0, word.length()) <= STEM_LETTERS
            || word.codePoints().anyMatch(Character::isDigit);
    return whole ? word : word.substring(0, word.offsetByCodePoints(0, STEM_LETTERS));
  }

  /** Returns the number of sentences. */
  int size() {
    return sentences.size();
  }

  /** Returns a sentence as terms. */
  int[] sentence(int index) {
    int[] words = sentences.get(index);
    int[] sentence = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      sentence[i] = termOfWord[words[i]];
    }
    return sentence;
  }

  /** Returns the number of terms. */
  int terms() {
    return shares.length;
  }

  /** Returns the number of tokens. */
  long tokens() {
    return tokens;
  }

  /** Returns a term's share of all tokens. */
  double share(int term) {
    return shares[term];
  }

  /** Returns the term of the other side that is spelled like one of this side, or -1. */
  int twin(int term, StemmedText other) {
    return other.terms.getInt(spellings.get(term));
  }
}
