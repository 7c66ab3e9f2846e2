package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @TempDir Path model;

  @Test
  void thePipelineTranslatesAsTheTranslateCommandDoes() {
    List<String> demo = Run.of("demo", "--out", model).lines();
    List<String> shown =
        demo.stream().filter(line -> line.contains("\t")).map(line -> line.split("\t")[1]).toList();
    String input = "src/main/resources/org/metataxis/cli/sample/demo.zh.conllu";
    assertThat(shown).hasSize(30).isEqualTo(Run.of("translate", model, input).lines());
    assertThat(demo).anyMatch(line -> line.startsWith("The derivation of"));
  }
}
