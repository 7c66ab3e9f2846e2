package org.metataxis.core.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.base.SharedData;
import org.metataxis.language.writing.spacing.Detokenizer;

class TokenizerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          en|"I can't," he said.|" I ca n't , " he said .
          en-GB|Dr. Li's well-known non-profit (U.S.)|Dr. Li 's well - known non-profit ( U.S. )
          en|It's $1,000.50 -- 5% at 10:30.|It 's $ 1,000.50 -- 5 % at 10:30 .
          en|See https://example.org/a-b?c=1, a.b@example.org.|See https://example.org/a-b?c=1 , a.b@example.org .
          en|The boys' 'new' toy|The boys ' ' new ' toy
          de|Er sagt „ein T-Shirt“.|Er sagt „ ein T-Shirt “ .
          fr|« Qui ? »|« Qui ? »
          zh|我喜欢音乐。|我 喜欢 音乐 。
          """)
  void splitsAndJoins(String language, String text, String tokens) {
    List<String> expected = List.of(tokens.split(" "));
    assertThat(Tokenizer.forLanguage(language).tokenize(text)).isEqualTo(expected);
    assertThat(Detokenizer.forLanguage(language).join(expected).text()).isEqualTo(text);
  }

  @Test
  void offsetsHoldAndNothingButSpaceIsLost() {
    Random random = new Random(1);
    int[] alphabet = "ant's-.\"1 @:/😀我。é(".codePoints().toArray();
    Tokenizer tokenizer = Tokenizer.forLanguage("en");
    for (int round = 0; round < 3000; round++) {
      String text =
          new String(random.ints(12, 0, alphabet.length).map(i -> alphabet[i]).toArray(), 0, 12);
      assertThat(tokenizer.tokens(text)).allMatch(t -> text.startsWith(t.text(), t.start()));
      List<String> tokens = tokenizer.tokenize(text);
      assertThat(String.join("", tokens)).isEqualTo(text.replace(" ", ""));
      Detokenizer.Joined joined = Detokenizer.forLanguage("en").join(tokens);
      for (int i = 0; i < tokens.size(); i++) {
        assertThat(joined.text().substring(joined.starts().getInt(i))).startsWith(tokens.get(i));
      }
    }
  }

  @Test
  void agreesWithCoreNlpAndTheOriginalTextOnMostTalkSentences() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.file("data/talks/dev.en.txt"));
    Path conllu = SharedData.file("data/talks/dev.en.conllu");
    Tokenizer tokenizer = Tokenizer.forLanguage("en");
    Detokenizer detokenizer = Detokenizer.forLanguage("en");
    int split = 0;
    int joined = 0;
    String[] blocks = Files.readString(conllu).split("\n\n", -1);
    for (int i = 0; i < lines.size(); i++) {
      List<String> words =
          blocks[i]
              .lines()
              .filter(row -> !row.startsWith("#"))
              .map(row -> row.split("\t", -1)[1])
              .toList();
      split += tokenizer.tokenize(lines.get(i)).equals(words) ? 1 : 0;
      joined += detokenizer.join(words).text().equals(lines.get(i)) ? 1 : 0;
    }
    assertThat(split).isGreaterThan(lines.size() * 97 / 100);
    assertThat(joined).isGreaterThan(lines.size() * 97 / 100);
  }
}
