package org.metataxis.parser.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.parser.result.ParserScore;

/** F1 is twice the matches over the sum of both counts. */
class SharedTaskScoreTest {
  @TempDir Path folder;

  private ParserScore score(String gold, String found) throws IOException {
    return SharedTaskScore.of(
        Rows.read(folder, Rows.conllu(gold)), Rows.read(folder, Rows.conllu(found)));
  }

  @Test
  void subtypesAreIgnoredAndPunctuationCounts() throws IOException {
    ParserScore score =
        score(
            "1 a 2 nsubj:pass; 2 b 0 root; 3 c 2 obj; 4 . 2 punct",
            "1 a 2 nsubj; 2 b 0 root; 3 c 2 obl; 4 . 3 punct");
    assertThat(score.uas()).isEqualTo(75);
    assertThat(score.las()).isEqualTo(50);
  }

  @Test
  void aWordThatIsCutOtherwiseIsNoHead() throws IOException {
    ParserScore score = score("1 a 2 x; 2 bc 0 root", "1 a 2 x; 2 b 0 root; 3 c 2 x");
    assertThat(score.sentences()).isEqualTo(100);
    assertThat(score.words()).isEqualTo(40);
    assertThat(score.uas()).isZero();
  }

  @Test
  void wordsOfAMultiwordTokenAlignByTheirForms() throws IOException {
    ParserScore score =
        score("1-2 ab; 1 a 3 x; 2 b 3 x; 3 c 0 root", "1 A 3 x; 2 b 3 x; 3 c 0 root");
    assertThat(score.tokens()).isEqualTo(40);
    assertThat(score.las()).isEqualTo(100);
  }

  @Test
  void aWrongSentenceEndCostsTheArcAcrossIt() throws IOException {
    ParserScore score = score("1 a 0 root; 2 b 1 x", "1 a 0 root;; 1 b 0 root");
    assertThat(score.sentences()).isZero();
    assertThat(score.uas()).isEqualTo(50);
  }
}
