package org.metataxis.language.memory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.language.reading.words.Spelling;

class MemoryKeyTest {
  private static long key(String text) {
    return MemoryKey.of(text, Spelling.of("en"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  Open  the file. ",
        "Open the\nfile.",
        "- Open the file.",
        "Open the \ufb01le ."
      })
  void layoutMakesNoDifference(String text) {
    assertThat(key(text)).isEqualTo(key("Open the file."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a part | apart",
        "Open | open",
        "Stop. | Stop?",
        "pages 1, 5 | pages 1,5",
        "x - 1 | x -1",
        "5% done | 5%done"
      })
  void caseMarksAndSpacesThatChangeTheMeaningDo(String one, String other) {
    assertThat(key(one)).isNotEqualTo(key(other));
  }
}
