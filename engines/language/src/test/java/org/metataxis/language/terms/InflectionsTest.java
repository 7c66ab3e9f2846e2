package org.metataxis.language.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflectionsTest {
  @ParameterizedTest
  @CsvSource({
    "таблица, таблицей, таблицей",
    "Сводный, сводного, Сводного",
    "Haus, hauses, Hauses",
    "лист, лист, лист",
    "таблица, табло,",
    "Tisch, tischdecke,",
    "in, im,"
  })
  void aWordTakesTheEndingOfAnotherFormAndKeepsItsCapitals(
      String word, String written, String expected) {
    assertThat(Inflections.inFormOf(word, written)).isEqualTo(Optional.ofNullable(expected));
  }
}
