package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.PackedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;

/**
 * The source text with a word of its own for each further use of a common word. As a preposition, 和
 * is "with", which an aligner cannot learn while it takes the word for the conjunction.
 */
final class UsesOfWords {
  /** A word is common from this share of all tokens. */
  private static final double COMMON = 0.001;

  private static final int FEWEST_USES = 20;

  final Vocabulary vocabulary = new Vocabulary();
  final List<int[]> sentences = new ArrayList<>();

  UsesOfWords(TrainingCorpus corpus) {
    Vocabulary words = corpus.vocabularies().source();
    IntStream.range(Vocabulary.FIRST_WORD, words.size())
        .mapToObj(words::word)
        .forEach(vocabulary::add);
    boolean[] common = commonWords(corpus.sourceWords(), words.size());
    Map<Integer, Int2IntOpenHashMap> tagCounts = new HashMap<>();
    for (PackedSentence sentence : corpus.sources()) {
      int[] tags = sentence.tags();
      for (int i = 0; i < tags.length; i++) {
        if (common[sentence.words()[i]]) {
          tagCounts
              .computeIfAbsent(sentence.words()[i], word -> new Int2IntOpenHashMap())
              .addTo(tags[i], 1);
        }
      }
    }
    tagCounts.values().forEach(UsesOfWords::keepFurtherUses);
    for (PackedSentence sentence : corpus.sources()) {
      int[] tags = sentence.tags();
      int[] uses = sentence.words().clone();
      for (int i = 0; i < tags.length; i++) {
        Int2IntOpenHashMap further = tagCounts.get(uses[i]);
        if (further != null && further.containsKey(tags[i])) {
          // The tag's digits also keep the use from being pooled with the word's stem.
          uses[i] = vocabulary.add(words.word(uses[i]) + "\t" + tags[i]);
        }
      }
      sentences.add(uses);
    }
  }

  /** Drops a word's usual tag, and the tags that are too rare to learn from. */
  private static void keepFurtherUses(Int2IntOpenHashMap counts) {
    int usual =
        IntStream.of(counts.keySet().toIntArray())
            .sorted()
            .reduce((one, other) -> counts.get(other) > counts.get(one) ? other : one)
            .orElseThrow();
    counts
        .int2IntEntrySet()
        .removeIf(use -> use.getIntKey() == usual || use.getIntValue() < FEWEST_USES);
  }

  /** Tells for each word whether it is common, as function words are. */
  static boolean[] commonWords(List<int[]> sentences, int size) {
    long[] counts = new long[size];
    sentences.forEach(sentence -> IntStream.of(sentence).forEach(word -> counts[word]++));
    double least = Math.max(FEWEST_USES, COMMON * Arrays.stream(counts).sum());
    boolean[] common = new boolean[size];
    IntStream.range(0, size).forEach(word -> common[word] = counts[word] >= least);
    return common;
  }
}
