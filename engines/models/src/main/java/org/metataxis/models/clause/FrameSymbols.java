package org.metataxis.models.clause;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;

/**
 * What the language model of frames sees of a target word. One of the most frequent is a symbol of
 * its own. Any other counts by its last letter and by the tag of its source word, so that all verbs
 * in one form share their evidence.
 *
 * @param symbols for each target word, its symbol under the first tag
 */
record FrameSymbols(ClauseWords clauseWords, int[] symbols) {
  private static final String KIND = "frames";
  private static final int FREQUENT = 80;
  private static final int LETTERS = 16;
  private static final int FIRST_LETTER = Vocabulary.FIRST_WORD + FREQUENT;

  /** Takes how often each word stands in a frame. */
  static FrameSymbols learn(ClauseWords clauseWords, long[] counts, Vocabulary words) {
    List<Integer> ranked =
        IntStream.range(Vocabulary.FIRST_WORD, counts.length)
            .boxed()
            .sorted(Comparator.comparingLong(word -> -counts[word]))
            .toList();
    Map<Integer, Long> byLetter = new TreeMap<>();
    ranked.stream()
        .skip(FREQUENT)
        .forEach(word -> byLetter.merge(lastLetter(words.word(word)), counts[word], Long::sum));
    List<Integer> letters =
        byLetter.entrySet().stream()
            .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
            .limit(LETTERS - 1)
            .map(Map.Entry::getKey)
            .toList();
    int[] symbols = new int[counts.length];
    Arrays.fill(symbols, FIRST_LETTER);
    for (int rank = 0; rank < ranked.size(); rank++) {
      int word = ranked.get(rank);
      symbols[word] =
          rank < FREQUENT
              ? Vocabulary.FIRST_WORD + rank
              : FIRST_LETTER + 1 + letters.indexOf(lastLetter(words.word(word)));
    }
    return new FrameSymbols(clauseWords, symbols);
  }

  private static int lastLetter(String word) {
    return word.isEmpty() ? 0 : word.codePointBefore(word.length());
  }

  /** Returns the number of symbols, given that of the tags. */
  static int size(int tags) {
    return FIRST_LETTER + LETTERS * tags;
  }

  /** Returns the symbol of a word, given its source's tag, or 0 if it has no link. */
  int of(int word, int tag) {
    int symbol = word < symbols.length ? symbols[word] : FIRST_LETTER;
    return symbol < FIRST_LETTER ? symbol : symbol + LETTERS * tag;
  }

  void write(Path file) {
    try (BinaryWriter out = new BinaryWriter(file, KIND)) {
      Stream.of(clauseWords.verbal(), clauseWords.clausal(), clauseWords.closed())
          .forEach(labels -> out.putInts(labels.stream().toArray()));
      out.putInts(symbols);
    }
  }

  static FrameSymbols read(MappedDirectory directory, String name) {
    MappedFile file = directory.map(name, KIND);
    List<int[]> arrays = new ArrayList<>();
    for (long at = 0; at < file.size(); at += Integer.BYTES * (file.getInt(at) + 1L)) {
      arrays.add(file.getInts(at + Integer.BYTES, file.getInt(at)));
    }
    List<BitSet> labels =
        arrays.subList(0, 3).stream()
            .map(ids -> Arrays.stream(ids).collect(BitSet::new, BitSet::set, BitSet::or))
            .toList();

    return new FrameSymbols(
        new ClauseWords(labels.get(0), labels.get(1), labels.get(2)), arrays.get(3));
  }
}
