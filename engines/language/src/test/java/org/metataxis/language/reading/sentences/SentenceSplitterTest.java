package org.metataxis.language.reading.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceSplitterTest {
  private static List<String> split(String language, String text) {
    return new SentenceSplitter(language)
        .split(text).stream().map(span -> text.substring(span.start(), span.end())).toList();
  }

  /** A bar marks each end of a sentence. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          en; Dr. Li met J. Smith. |They left.
          en; 1. Open the file. |Is it empty? |Close it!
          de; Am 3. Mai kam Hr. Meier. |Er blieb.
          zh; 我喝茶。|你呢？|好！
          """)
  void titlesInitialsAndOrdinalsEndNoSentence(String language, String marked) {
    assertThat(split(language, marked.replace("|", ""))).containsExactly(marked.split(" ?\\|"));
  }

  @Test
  void aLineBreakEndsAHeadingOrAnItemButNotAWrappedLine() {
    String wrapped = "This line is long enough to have been\nwrapped by an editor.";
    String item = "- an item that is as long as a wrapped line";

    assertThat(split("en", "Heading\n" + wrapped + "\n" + item + "\n- another"))
        .containsExactly("Heading", wrapped, item, "- another");
  }

  @Test
  void nothingButWhiteSpaceIsLost() {
    Random random = new Random(1);
    String alphabet = "aA1.?\" \n\r。";
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(40, 0, alphabet.length())
              .mapToObj(i -> alphabet.substring(i, i + 1))
              .collect(Collectors.joining());

      assertThat(String.join("", split("en", text))).isEqualToIgnoringWhitespace(text);
    }
  }
}
