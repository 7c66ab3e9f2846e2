package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Training with a language model that another toolkit wrote. */
class ForeignLanguageModelTest {
  private SmallModel model;

  @BeforeEach
  void start(@TempDir Path folder) {
    model = new SmallModel(folder);
  }

  @Test
  void languageModelsOfOtherToolkitsAreReadOrNamed() throws IOException {
    String arpa = "\\data\\\nngram 1=3\n\n\\1-grams:\n-3.5 <UNK>\n-99 <s>\n-1 </s>\n\n\\end\\\n";

    model.trainOnThePairs("--lm", model.file("a.arpa", arpa)).lines();
    assertThat(model.translate("zyx", "--format", "jsonl")).contains("\"lm\":-4.5");
    model.trainOnThePairs("--lm", model.file("b.arpa", "iARPA\n\n" + arpa)).assertRefused("IRSTLM");
    model
        .trainOnThePairs(
            "--lm", model.file("c.bin", "mmap lm http://kheafield.com/code format version 5\n\0"))
        .assertRefused("KenLM");
  }
}
