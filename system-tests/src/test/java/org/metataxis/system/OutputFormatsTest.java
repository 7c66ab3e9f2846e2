package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the readers of each output format rely on. */
class OutputFormatsTest {
  private static SmallModel model;

  @BeforeAll
  static void train(@TempDir Path folder) throws IOException {
    model = SmallModel.trainedIn(folder);
  }

  @Test
  void conlluHasNoEmptyBlockAndStillKeepsTheLinesInStep() throws IOException {
    String conllu =
        model.translate("\nthe table.\n\n\nthe file\n", "--lines", "--format", "conllu");

    assertThat(conllu.split("\n\n")).hasSize(2).allMatch(block -> block.contains("\n1\t"));
    assertThat(conllu)
        .contains("# sent_id = 2\n", "# sent_id = 5\n")
        .containsOnlyOnce("SpaceAfter=No");
    assertThat(List.of(model.translate(conllu).split("\n", -1)))
        .map(String::isEmpty)
        .containsExactly(true, false, true, true, false);
  }

  @Test
  void aVeryLongSentenceGetsItsListToo() throws IOException {
    String sentence = "the table , ".repeat(80);
    List<String> list =
        model
            .translate(sentence, "--lines", "--format", "nbest", "--nbest", 5)
            .lines()
            .map(line -> line.split(" \\|\\|\\| ")[1])
            .toList();

    assertThat(list).hasSize(5).doesNotHaveDuplicates();
    assertThat(list.get(0))
        .isEqualToIgnoringCase(model.translate(sentence, "--lines", "--format", "tokens"));
  }

  @Test
  void catalogsTellAReviewerWhatToCheck() throws IOException {
    String note = "confidence 0\\.\\d\\d; unknown: zyx";
    String first =
        "<xliff version='1.2'><file><body><trans-unit id='1'><source>the zyx</source></trans-unit></body></file></xliff>";
    String second =
        "<xliff version='2.0'><file><unit id='1'><segment><source>the zyx</source></segment></unit></file></xliff>";

    assertThat(
            model.translate("", model.file("a.po", "#: a.c:1\nmsgid \"the zyx\"\nmsgstr \"\"\n")))
        .containsPattern("# Metataxis: " + note + "\n#: a.c:1\n#, fuzzy");
    assertThat(model.translate("", model.file("a.xlf", first)))
        .containsPattern("</target><note from=\"metataxis\">" + note + "</note>");
    assertThat(model.translate("", model.file("b.xlf", second)))
        .containsPattern("<notes><note category=\"metataxis\">" + note + "</note></notes><segment");
  }
}
