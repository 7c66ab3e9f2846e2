package org.metataxis.chassis.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

class KneserNeyTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "1, 300, 200",
    "2, 300, 200",
    "3, 0, 4",
    "3, 1, 9",
    "4, 2000, 7",
    "4, 400, 300",
    "14, 30, 12"
  })
  void probabilitiesSumToOneInEveryState(int order, int sentences, int size) throws IOException {
    List<int[]> text = RandomText.sentences(new Random(order), sentences, size);
    NgramTable table = KneserNey.estimate(text, size, order);
    NgramModel model = RandomText.compile(table, directory);
    int[] outcomes =
        IntStream.concat(
                IntStream.of(Vocabulary.UNKNOWN, Vocabulary.END),
                text.stream().flatMapToInt(Arrays::stream).distinct())
            .toArray();
    for (int state = 0; state < table.first[order]; state++) {
      double sum = 0;
      for (int word : outcomes) {
        float logProb = NgramModel.logProb(model.step(state, word));
        assertThat(Float.isFinite(logProb)).isTrue();
        sum += Math.pow(10, logProb);
      }
      assertThat(sum).as("state %d", state).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void aTinyTextGetsFixedDiscounts() throws IOException {
    NgramModel model =
        RandomText.compile(KneserNey.estimate(List.of(new int[] {3}), 4, 2), directory);
    // Half of each count of one is kept; the rest goes to the word, the end and the unknown word.
    double unigram = 0.5 / 2 + 0.5 / 3;
    double bigram = 0.5 + 0.5 * unigram;
    assertThat(model.scoreSentence(new int[] {3})).isCloseTo(2 * Math.log10(bigram), within(1e-6));
  }

  @Test
  void idsThatDoNotOccurChangeNothingAndScoreAsUnknown() throws IOException {
    List<int[]> sparse = RandomText.sentences(new Random(1), 200, 100);
    List<int[]> dense = sparse.stream().map(KneserNeyTest::withoutGaps).toList();
    NgramModel gaps = RandomText.compile(KneserNey.estimate(sparse, 5000, 3), directory);
    NgramModel noGaps = RandomText.compile(KneserNey.estimate(dense, 52, 3), directory);
    for (int[] sentence : RandomText.sentences(new Random(2), 50, 100)) {
      assertThat(gaps.scoreSentence(sentence))
          .isEqualTo(noGaps.scoreSentence(withoutGaps(sentence)));
    }
    for (int absent : new int[] {4, 4999, 5000, Integer.MAX_VALUE, -1}) {
      assertThat(gaps.step(gaps.beginState(), absent))
          .isEqualTo(gaps.step(gaps.beginState(), Vocabulary.UNKNOWN));
    }
  }

  @Test
  void refusesAnOrderBelowOne() {
    assertThatThrownBy(() -> KneserNey.estimate(List.of(), 3, 0))
        .isInstanceOf(BadInputException.class);
  }

  private static int[] withoutGaps(int[] sentence) {
    return Arrays.stream(sentence).map(id -> (id + Vocabulary.FIRST_WORD) / 2).toArray();
  }
}
