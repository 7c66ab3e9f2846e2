package org.metataxis.language.markup.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;

class SpanProjectorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reordered      | he left New York      | 0-3 1-2 2-0 2-1             | New York
          a stray link   | the trip to New York  | 0-3 1-4 0-0 2-1 2-2         | New York
          stray and first| of going to China     | 0-0 1-3 2-1                 | China
          a gap          | Bank of China         | 0-2 1-0                     | Bank of China
          a word within  | United big States     | 0-0 1-2 2-1                 | United big States
          a linked comma | , Paris , he said     | 0-0 0-1 1-2 2-3             | Paris
          a percent sign | 30 % left             | 0-0 1-1 2-2                 | 30 %
          half a name    | In New York I work    | 0-2 2-4                     | New York
          a first word   | In Paris              | 0-1                         | Paris
          a linked title | for President Li      | 0-2 2-1                     | Li
          no link        | he left               | 2-0 2-1                     | ''
          only a comma   | well , he left        | 0-1 2-2                     | ''
          """)
  void theFirstTwoOfThreeWordsLandOnTheirTranslation(
      String name, String output, String pairs, String expected) {
    Alignment.Builder links = new Alignment.Builder();
    for (String pair : pairs.split(" ", -1)) {
      links.link(pair.charAt(0) - '0', pair.charAt(2) - '0');
    }
    List<String> target = List.of(output.split(" ", -1));
    Optional<Span> place =
        new SpanProjector(List.of("甲", "乙", "丙"), target, links.build()).project(new Span(0, 2));
    assertThat(
            place
                .map(span -> String.join(" ", target.subList(span.start(), span.end())))
                .orElse(""))
        .as(name)
        .isEqualTo(expected);
  }
}
