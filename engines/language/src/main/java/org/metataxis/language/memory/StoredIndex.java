package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.Vocabulary;

/**
 * The {@link UnitIndex} of a model's memory. The file has four arrays: where each unit's words
 * start, the words, where each word's units start, and the units.
 */
final class StoredIndex implements UnitIndex {
  static final String FILE = "units.index";
  private static final String KIND = "unit-index";

  /** The vocabulary's sentence marks are free to stand for all quotation marks. */
  private static final List<String> RESERVED =
      List.of("", KnownPair.DOUBLE_QUOTE, KnownPair.SINGLE_QUOTE);

  private final Vocabulary vocabulary;
  private final PackedNumbers firstWords;
  private final PackedNumbers words;
  private final PackedNumbers firstUnits;
  private final PackedNumbers units;

  StoredIndex(MappedDirectory directory, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    firstWords = new PackedNumbers(directory.map(FILE, KIND), 0);
    words = firstWords.next();
    firstUnits = words.next();
    units = firstUnits.next();
  }

  /** Writes the sources of the units, given as the ids of a vocabulary. */
  static void write(List<int[]> sources, Vocabulary vocabulary, Path directory) {
    int[] numbers =
        IntStream.range(0, vocabulary.size())
            .map(id -> number(KnownPair.key(vocabulary.word(id)), vocabulary))
            .toArray();
    IntArrayList firstWords = IntArrayList.of(0);
    IntArrayList words = new IntArrayList();
    int[] firstUnits = new int[numbers.length + 1];
    for (int[] source : sources) {
      Arrays.stream(source).forEach(word -> words.add(numbers[word]));
      Arrays.stream(source)
          .map(word -> numbers[word])
          .distinct()
          .forEach(word -> firstUnits[word + 1]++);
      firstWords.add(words.size());
    }
    Arrays.parallelPrefix(firstUnits, Integer::sum);
    int[] next = firstUnits.clone();
    int[] units = new int[firstUnits[numbers.length]];
    for (int unit = 0; unit < sources.size(); unit++) {
      for (int word :
          Arrays.stream(sources.get(unit)).map(id -> numbers[id]).distinct().toArray()) {
        units[next[word]++] = unit;
      }
    }
    try (BinaryWriter out = new BinaryWriter(directory.resolve(FILE), KIND)) {
      PackedNumbers.write(out, firstWords.size(), firstWords::getInt);
      PackedNumbers.write(out, words.size(), words::getInt);
      PackedNumbers.write(out, firstUnits.length, word -> firstUnits[word]);
      PackedNumbers.write(out, units.length, at -> units[at]);
    }
  }

  private static int number(String key, Vocabulary vocabulary) {
    return RESERVED.contains(key) ? RESERVED.indexOf(key) : vocabulary.id(key);
  }

  int number(String key) {
    return number(key, vocabulary);
  }

  String key(int number) {
    return number < RESERVED.size() ? RESERVED.get(number) : vocabulary.word(number);
  }

  @Override
  public int size() {
    return firstWords.size() - 1;
  }

  @Override
  public int[] words(int unit) {
    int first = firstWords.getInt(unit);
    int[] own = new int[length(unit)];
    Arrays.setAll(own, at -> words.getInt(first + at));
    return own;
  }

  @Override
  public int length(int unit) {
    return firstWords.getInt(unit + 1) - firstWords.getInt(unit);
  }

  @Override
  public int count(int word) {
    return firstUnits.getInt(word + 1) - firstUnits.getInt(word);
  }

  @Override
  public int unit(int word, int rank) {
    return units.getInt(firstUnits.getInt(word) + rank);
  }
}
