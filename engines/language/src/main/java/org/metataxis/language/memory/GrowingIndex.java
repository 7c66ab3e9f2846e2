package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;

/** A {@link UnitIndex} in memory, to which sentences are added. It serves one thread at a time. */
public final class GrowingIndex implements UnitIndex {
  private final Vocabulary vocabulary = new Vocabulary();
  private final List<int[]> sentences = new ArrayList<>();
  private final Int2ObjectOpenHashMap<IntArrayList> units = new Int2ObjectOpenHashMap<>();

  /** Adds a sentence, given its {@linkplain KnownPair#key keys}. */
  public void add(List<String> keys) {
    int[] words = keys.stream().mapToInt(vocabulary::add).toArray();
    for (int word : words) {
      IntArrayList own = units.computeIfAbsent(word, any -> new IntArrayList(2));
      if (own.isEmpty() || own.topInt() != sentences.size()) {
        own.add(sentences.size());
      }
    }
    sentences.add(words);
  }

  /** Returns the number of a word, which is 0 if no sentence has it. */
  public int number(String key) {
    return vocabulary.id(key);
  }

  @Override
  public int size() {
    return sentences.size();
  }

  @Override
  public int[] words(int unit) {
    return sentences.get(unit);
  }

  @Override
  public int length(int unit) {
    return sentences.get(unit).length;
  }

  @Override
  public int count(int word) {
    return units.get(word).size();
  }

  @Override
  public int unit(int word, int rank) {
    return units.get(word).getInt(rank);
  }
}
