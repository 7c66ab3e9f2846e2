package org.metataxis.chassis.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.Vocabulary;

class NumberWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | 1,234.5        | 1234.5
          de | 1.234,5        | 1234.5
          en | 1.234          | 1.234
          de | 1.234          | 1234
          en | 50 million     | 50000000
          de | 3,5 milliarden | 3500000000
          zh | 5000万          | 50000000
          en | twelve         | 12
          """)
  void aNumberHasTheValueThatItsLanguageGivesIt(String language, String words, BigDecimal value) {
    assertThat(new NumberWords(language).values(List.of(words.split(" ")), true))
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactly(value);
  }

  @Test
  void versionsCodesAndUnwantedWordsHaveNoValue() {
    assertThat(new NumberWords("en").values(List.of("1.2.3", "007", "3d", "twelve"), false))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "zh"})
  void whatIsWrittenReadsBack(String language) {
    NumberWords numbers = new NumberWords(language);
    for (String digits : List.of("7", "1234.5", "25000000", "3500000000")) {
      BigDecimal value = new BigDecimal(digits);
      List<String> words = numbers.write(value).stream().map(Vocabulary::fold).toList();
      assertThat(numbers.values(words, false))
          .as("%s", words)
          .usingElementComparator(BigDecimal::compareTo)
          .containsExactly(value);
    }
  }
}
