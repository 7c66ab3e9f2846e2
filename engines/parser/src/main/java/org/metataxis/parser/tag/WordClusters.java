package org.metataxis.parser.tag;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.WordClasses;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Lexicon;

/**
 * Learns word classes from unparsed text, so that the parser knows of words that its treebank
 * lacks.
 */
public final class WordClusters {
  private static final int CLASSES = 128;
  private static final int FEWEST_OCCURRENCES = 2;

  private final Int2IntOpenHashMap ids = new Int2IntOpenHashMap();
  private final List<int[]> sentences = new ArrayList<>();

  /** Adds a sentence. */
  public void add(List<String> words) {
    sentences.add(words.stream().mapToInt(word -> id(Clues.hash(Letters.fold(word)))).toArray());
  }

  private int id(int form) {
    ids.putIfAbsent(form, Vocabulary.FIRST_WORD + ids.size());
    return ids.get(form);
  }

  /** Returns the class of each word that occurs often enough to have one. */
  public Lexicon learn() {
    int[] counts = new int[Vocabulary.FIRST_WORD + ids.size()];
    sentences.forEach(sentence -> Arrays.stream(sentence).forEach(word -> counts[word]++));
    int[] classes = WordClasses.learn(sentences, counts.length, CLASSES);
    Int2IntOpenHashMap known = new Int2IntOpenHashMap();
    ids.int2IntEntrySet().stream()
        .filter(entry -> counts[entry.getIntValue()] >= FEWEST_OCCURRENCES)
        .forEach(entry -> known.put(entry.getIntKey(), classes[entry.getIntValue()]));
    return Lexicon.of(known);
  }
}
