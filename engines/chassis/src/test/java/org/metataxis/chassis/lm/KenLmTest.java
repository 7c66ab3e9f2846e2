package org.metataxis.chassis.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.SharedData;
import org.metataxis.base.storage.Vocabulary;

class KenLmTest {
  private final Vocabulary vocabulary = new Vocabulary();
  @TempDir Path directory;

  @Test
  void estimatesWhatKenLmEstimates() throws IOException {
    List<int[]> dev = sentences("data/talks/dev.en.tok", vocabulary::add);
    assertScoresLikeKenLm(KneserNey.estimate(dev, vocabulary.size(), 4));
  }

  @Test
  void readsWhatKenLmWrites() throws IOException {
    assertScoresLikeKenLm(
        Arpa.read(SharedData.file("reference/kenlm-dev.4gram.arpa.gz"), vocabulary));
  }

  private void assertScoresLikeKenLm(NgramTable table) throws IOException {
    assertThat(IntStream.rangeClosed(1, 4).map(table::count))
        .containsExactly(3899, 16407, 25067, 27003);
    NgramModel model = RandomText.compile(table, directory);
    List<int[]> test = sentences("data/talks/test.en.tok", vocabulary::id);
    List<String> expected = Files.readAllLines(SharedData.file("reference/kenlm-test.log10"));
    assertThat(test).hasSameSizeAs(expected);
    for (int i = 0; i < test.size(); i++) {
      assertThat(model.scoreSentence(test.get(i)))
          .as("line %d", i + 1)
          .isCloseTo(Double.parseDouble(expected.get(i)), within(1e-3));
    }
  }

  private static List<int[]> sentences(String name, ToIntFunction<String> ids) throws IOException {
    return Files.readAllLines(SharedData.file(name)).stream()
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToInt(ids).toArray())
        .toList();
  }
}
