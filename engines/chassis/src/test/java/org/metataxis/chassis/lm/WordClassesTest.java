package org.metataxis.chassis.lm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.base.storage.Vocabulary;

class WordClassesTest {
  @Test
  void wordsThatFillTheSameSlotsEndUpInTheSameClass() {
    Random random = new Random(1);
    int slots = 4;
    int fillers = 6;
    List<int[]> text =
        Stream.generate(
                () ->
                    IntStream.range(0, slots)
                        .map(
                            slot ->
                                Vocabulary.FIRST_WORD + slot * fillers + random.nextInt(fillers))
                        .toArray())
            .limit(500)
            .toList();

    int[] classes = WordClasses.learn(text, Vocabulary.FIRST_WORD + slots * fillers + 1, slots);

    for (int a = 0; a < slots * fillers; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(classes[Vocabulary.FIRST_WORD + a] == classes[Vocabulary.FIRST_WORD + b])
            .isEqualTo(a / fillers == b / fillers);
      }
    }
    assertThat(classes)
        .startsWith(Vocabulary.UNKNOWN, Vocabulary.BEGIN, Vocabulary.END)
        .endsWith(Vocabulary.UNKNOWN);
  }
}
