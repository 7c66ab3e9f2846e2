package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;

/**
 * Cuts target words into pieces, the longest first. A piece that ends a word ends in a space.
 * Pieces are numbered by falling frequency. Immutable.
 */
final class WordPieces {
  /** Stands for a word that repeats the source word which it is linked to. */
  static final int COPY = Vocabulary.FIRST_WORD;

  private static final String COPY_NAME = " copy";
  private static final int LONGEST_WORD = 60;

  private final Vocabulary pieces = new Vocabulary();

  WordPieces(List<String> inOrder) {
    pieces.add(COPY_NAME);
    inOrder.forEach(pieces::add);
  }

  /** Learns about so many pieces from the words of a corpus, with how often each occurs. */
  static WordPieces learn(Map<String, Long> words, int size) {
    Map<String, Long> usual = new LinkedHashMap<>(words);
    usual.keySet().removeIf(word -> word.length() > LONGEST_WORD);
    WordPieces found = new WordPieces(new PairMerging(usual).pieces(size));
    long[] counts = new long[found.size()];
    usual.forEach(
        (word, count) -> Arrays.stream(found.of(word)).forEach(piece -> counts[piece] += count));
    return new WordPieces(
        IntStream.range(COPY + 1, counts.length)
            .filter(piece -> counts[piece] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(piece -> -counts[piece]))
            .map(found.pieces::word)
            .toList());
  }

  int size() {
    return pieces.size();
  }

  /** Returns what the constructor was given. */
  List<String> inOrder() {
    return IntStream.range(COPY + 1, size()).mapToObj(pieces::word).toList();
  }

  /** Returns the pieces of a word. One that they cannot spell ends in the unknown piece. */
  int[] of(String word) {
    String text = word + " ";
    IntArrayList found = new IntArrayList(2);
    for (int start = 0; start < text.length(); ) {
      int end = word.length() > LONGEST_WORD ? start : text.length();
      while (end > start && !continuesAt(text, start, end)) {
        end--;
      }
      found.add(end == start ? Vocabulary.UNKNOWN : pieces.id(text.substring(start, end)));
      start = end == start ? text.length() : end;
    }
    return found.toIntArray();
  }

  /** The space is no piece by itself, so the last letter must go with it. */
  private boolean continuesAt(String text, int start, int end) {
    return end != text.length() - 1 && pieces.id(text.substring(start, end)) > COPY;
  }
}
