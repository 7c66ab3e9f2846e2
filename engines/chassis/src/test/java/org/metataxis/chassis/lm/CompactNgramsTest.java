package org.metataxis.chassis.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

class CompactNgramsTest {
  private static final int WORDS = 60;
  private static final double ROUNDING = 1.0 / 128 + 1e-6;
  private static final List<int[]> TEXT = RandomText.sentences(new Random(1), 600, WORDS);

  @TempDir Path directory;

  private NgramModel compact(NgramTable table) {
    NgramCompactor.write(table, true, directory.resolve("compact"));
    return NgramModel.open(directory.resolve("compact"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void differsFromTheExactModelOnlyByRounding(int order) throws IOException {
    NgramTable table = KneserNey.estimate(TEXT, WORDS, order);
    NgramModel exact = RandomText.compile(table, directory);
    NgramModel compact = compact(table);
    NgramModel exported = RandomText.compile(compact.toTable(), directory);

    assertThat(compact).isInstanceOf(CompactNgrams.class);
    for (int[] sentence : RandomText.sentences(new Random(2), 300, WORDS + 4)) {
      assertThat(compact.scoreSentence(sentence))
          .isCloseTo(
              exact.scoreSentence(sentence), within((sentence.length + 1) * order * ROUNDING))
          .isCloseTo(exported.scoreSentence(sentence), within(1e-4));
    }
  }

  @Test
  void prunedModelKeepsToItsBudgetAndStillSumsToOne() throws IOException {
    int all = KneserNey.estimate(TEXT, WORDS, 4).size();
    NgramTable pruned = KneserNey.estimate(TEXT, WORDS, 4, new NgramBudget(200, 0.25));
    NgramModel model = RandomText.compile(pruned, directory);

    assertThat(pruned.size()).isBetween(200, all / 2);
    int[] words = Arrays.copyOfRange(pruned.word, pruned.first[1], pruned.first[2]);
    for (int[] sentence : TEXT.subList(0, 50)) {
      int state = model.beginState();
      for (int next : sentence) {
        state = NgramModel.state(model.step(state, next));
        double sum = 0;
        for (int word : words) {
          sum +=
              word == Vocabulary.BEGIN
                  ? 0
                  : Math.pow(10, NgramModel.logProb(model.step(state, word)));
        }
        assertThat(sum).isCloseTo(1, within(1e-4));
      }
    }
  }

  @Test
  void refusesATruncatedFile() throws IOException {
    compact(KneserNey.estimate(List.of(new int[] {3}), 4, 2));
    byte[] bytes = Files.readAllBytes(directory.resolve("compact"));

    for (int length = 0; length < bytes.length; length += 3) {
      Path cut = Files.write(directory.resolve("cut" + length), Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> NgramModel.open(cut)).isInstanceOf(BadInputException.class);
    }
  }
}
