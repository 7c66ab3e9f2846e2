package org.metataxis.chassis.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

class ArpaTest {
  private static final String SMALL =
      """
      A comment before the header.
      \\data\\
      ngram  1 =   4
      ngram 2=2
      ngram 3=0

      \\1-grams:
      -inf <s> -0.5
      -1\t</s>
        -5e-1   a  -0.25
      -2 <word:%>

      \\2-grams:
      -0.125 <s> a
      -0.75 a a
      \\end\\
      """;

  private final Vocabulary vocabulary = new Vocabulary();
  @TempDir Path directory;

  @Test
  void readsTheDialectsOfOtherTools() throws IOException {
    NgramModel model = RandomText.compile(read(SMALL.replace("\n", " \r\n")), directory);
    assertThat(model.scoreSentence(new int[] {vocabulary.id("a")})).isEqualTo(-0.125 - 0.25 - 1);
    assertThat(model.scoreSentence(new int[] {vocabulary.id("<word:%>")})).isEqualTo(-0.5 - 2 - 1);
    assertThat(model.scoreSentence(new int[] {vocabulary.id("b")})).isEqualTo(-0.5 - 100 - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 12})
  void aRoundTripKeepsEveryWordAndWeight(int order) throws IOException {
    List<String> odd =
        List.of(
            "<s>",
            "</s>",
            "<unk>",
            "<word:%3Cs%3E>",
            "",
            "a b",
            "a\nb",
            "\\end\\",
            "-1",
            "e\u0301",
            "\u3000");
    List<int[]> text = new ArrayList<>();
    Random random = new Random(order);
    for (int i = 0; i < 40; i++) {
      text.add(random.ints(i % 7, 0, odd.size()).map(w -> vocabulary.add(odd.get(w))).toArray());
    }
    NgramTable table = KneserNey.estimate(text, vocabulary.size(), order);
    assertThat(read(RandomText.arpa(table, vocabulary)))
        .usingRecursiveComparison()
        .isEqualTo(table);
    assertThat(vocabulary.size()).isEqualTo(Vocabulary.FIRST_WORD + odd.size());
  }

  @ParameterizedTest
  @CsvSource({
    "ngram 2=2, ngram 2=999999999999, 16, announces",
    "ngram 2=2, ngram 7=2, 4, ngram 2=COUNT",
    "-0.75 a a, NaN a a, 15, NaN",
    "-0.75 a a, 0.75 a a, 15, positive",
    "-0.75 a a, -0.75 a, 15, 2-gram",
    "\\end\\, '', 16, truncated",
    "\\data\\, data, 16, ARPA"
  })
  void anErrorNamesTheLineAndTheCause(String good, String bad, int line, String cause) {
    assertThatThrownBy(() -> read(SMALL.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("lm.arpa, line " + line + ":", cause);
  }

  @Test
  void ofTwoSpellingsOfOneWordTheLikelierStays() throws IOException {
    String text = "\\data\\\nngram 1=3\n\\1-grams:\n-1 </s>\n-2 \u00e9\n-3 e\u0301\n\\end\\\n";
    NgramModel model = RandomText.compile(read(text), directory);
    assertThat(model.scoreSentence(new int[] {vocabulary.id("\u00e9")})).isEqualTo(-2 - 1);
  }

  @Test
  void aDamagedFileGivesAUsableModelOrBadInput() throws IOException {
    Random random = new Random(1);
    NgramTable table = KneserNey.estimate(RandomText.sentences(random, 4, 9), 9, 3);
    String intact = RandomText.arpa(table, RandomText.vocabulary(9));
    List<String> noise =
        List.of(
            "",
            " ",
            "\n",
            "\t",
            "\\",
            "-",
            "e99",
            "99999999999",
            "NaN",
            "<s>",
            "<word:",
            "\0",
            "=");
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder(intact);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), noise.get(random.nextInt(noise.size())));
      }
      try {
        NgramModel model = RandomText.compile(read(text.toString()), directory);
        assertThat(model.scoreSentence(random.ints(9, 0, vocabulary.size()).toArray())).isFinite();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("lm.arpa");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 999);
  }

  private NgramTable read(String text) throws IOException {
    return Arpa.read(Files.writeString(directory.resolve("lm.arpa"), text), vocabulary);
  }
}
