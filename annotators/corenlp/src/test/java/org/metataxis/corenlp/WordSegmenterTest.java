package org.metataxis.corenlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.surface.Tokenizer;

/** English and German tokenization needs no model. */
class WordSegmenterTest {
  static final List<String> AWKWARD =
      List.of(
          "a", "Zug", "can't", "U.S.", ".", "(", "”", "3 1/2", "&amp;", "<b>", "中国", "的", "𠮷",
          "😀", "👍🏽", "e\u0301", " ", "  ", "\t", "\n", "\u00a0", "\u00ad", "\u2028", "\u3000",
          "-", "１２");

  /** Asserts that tokens are the text itself, in order, and that they split no character. */
  static void assertExact(Parser parser) {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(random.nextInt(12), 0, AWKWARD.size())
              .mapToObj(AWKWARD::get)
              .collect(Collectors.joining());
      int reached = 0;
      for (Tokenizer.Token token : parser.tokens(text)) {
        assertThat(text.substring(reached, token.start())).matches("(?U)\\s*");
        assertThat(token.text())
            .isEqualTo(text.substring(token.start(), token.end()))
            .matches("(?U)\\S+");
        assertThat(token.text().codePoints())
            .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
        reached = token.end();
      }
      assertThat(text.substring(reached)).matches("(?U)\\s*");
    }
  }

  private static List<String> words(String language, String text) {
    return new CoreNlpProvider()
        .parser(language).tokens(text).stream().map(Tokenizer.Token::text).toList();
  }

  @Test
  void tokensCoverAnyTextExactly() {
    assertExact(new CoreNlpProvider().parser("en"));
    assertExact(new CoreNlpProvider().parser("de"));
  }

  @Test
  void englishFollowsTheTreebankButKeepsTheSpelling() {
    assertThat(words("en-GB", "“I don’t (yet) 👍🏽 the U.S."))
        .containsExactly("“", "I", "do", "n’t", "(", "yet", ")", "👍🏽", "the", "U.S.");
  }

  @Test
  void germanKeepsContractionsAndOrdinalsWhole() {
    assertThat(words("de", "Am 3. Mai ging er zum Arzt."))
        .containsExactly("Am", "3.", "Mai", "ging", "er", "zum", "Arzt", ".");
  }
}
