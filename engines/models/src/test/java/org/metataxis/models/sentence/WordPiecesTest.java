package org.metataxis.models.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.base.storage.Vocabulary;

class WordPiecesTest {
  private static List<String> cut(WordPieces pieces, String word) {
    return Arrays.stream(pieces.of(word))
        .mapToObj(
            piece ->
                piece == Vocabulary.UNKNOWN
                    ? "?"
                    : pieces.inOrder().get(piece - WordPieces.COPY - 1))
        .toList();
  }

  /**
   * Figure 1 of Sennrich, Haddow and Birch 2016 has these words, and finds the ending "est" first.
   */
  @Test
  void theMostFrequentNeighboursMergeFirst() {
    Map<String, Long> words =
        new TreeMap<>(Map.of("low", 50L, "lower", 20L, "newest", 60L, "widest", 30L));
    assertThat(
            new PairMerging(words)
                .pieces(100).stream()
                    .filter(piece -> piece.strip().length() > 1)
                    .limit(2)
                    .map(String::strip))
        .endsWith("est");
  }

  @Test
  void thePiecesOfAWordSpellItAndOnlyTheLastEndsIt() {
    Random random = new Random(1);
    Supplier<String> word =
        () ->
            random
                .ints(1 + random.nextInt(9), 0, 5)
                .mapToObj(List.of("a", "b", "я", "語", "𠮷")::get)
                .collect(Collectors.joining());
    WordPieces pieces =
        WordPieces.learn(
            Stream.generate(word)
                .limit(3000)
                .collect(Collectors.groupingBy(one -> one, TreeMap::new, Collectors.counting())),
            60);

    assertThat(pieces.inOrder()).hasSizeLessThanOrEqualTo(60);
    assertThat(Stream.generate(word).limit(300))
        .allSatisfy(one -> assertThat(String.join("", cut(pieces, one))).isEqualTo(one + " "));
    assertThat(cut(pieces, "aZb")).endsWith("?");
  }
}
