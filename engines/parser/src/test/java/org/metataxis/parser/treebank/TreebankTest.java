package org.metataxis.parser.treebank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.text.BadInputException;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

class TreebankTest {
  @TempDir Path folder;

  @Test
  void whatIsReadIsWrittenBack() throws IOException {
    String block =
        "# text = Geh zum Tor!\n"
            + Rows.conllu(
                "1 Geh 0 root; 2-3 zum; 2 zu 4 case; 3 dem 4 det; 4 Tor 1 obl SpaceAfter=No; 5 ! 1 punct;");
    assertThat(TreebankFormatter.format(Rows.read(folder, block).get(0))).isEqualTo(block);
  }

  @Test
  void guessedChineseTextHasNoSpaceBesideANumber() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("zh.conllu"), Rows.conllu("1 超过 0 root; 2 500 3 x; 3 名 1 x"));
    assertThat(Treebank.read(file, "zh").sentences().get(0).text()).isEqualTo("超过500名");
  }

  @Test
  void crossingArcsStayAndEmptyNodesGo() throws IOException {
    ParsedSentence read =
        Rows.read(folder, Rows.conllu("1 a 3 x; 2 b 4 x; 2.1 gap; 3 c 0 root; 4 d 3 x")).get(0);
    assertThat(read.words()).extracting(ParsedWord::head).containsExactly(2, 3, -1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 a 0 root; 3 b 1 x | line 2 | expected word number 2",
        "1 a 0 root; 1 b 0 root | line 2 | blank line",
        "1 a 0 root; 2 b 7 x | line 2 | outside the sentence",
        "1 a 0 root; 2 b _ x | line 2 | a number for the head",
        "1 a 0 root; 2 b 3 x; 3 c 2 x | line 2 | its own ancestor",
        "1-3 ab; 1 a 0 root; 2 b 1 x; | line 4 | ends before word 3",
        "; | bank.conllu | no sentences"
      })
  void aFaultIsNamedWithItsPlace(String rows, String place, String cause) {
    assertThatThrownBy(() -> Rows.read(folder, Rows.conllu(rows)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bank.conllu", place, cause);
  }
}
