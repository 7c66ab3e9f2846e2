package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @TempDir Path model;
  @TempDir Path folder;

  @Test
  void thePipelineTranslatesAsTheTranslateCommandDoes() {
    Path page = folder.resolve("demo.html");
    List<String> demo = Run.of("demo", "--out", model, "--page", page).lines();
    List<String> shown =
        demo.stream().filter(line -> line.contains("\t")).map(line -> line.split("\t")[1]).toList();
    String input = "src/main/resources/org/metataxis/cli/sample/demo.zh.conllu";
    assertThat(shown).hasSize(30).isEqualTo(Run.of("translate", model, input).lines());
    assertThat(demo).anyMatch(line -> line.startsWith("The derivation of"));
    assertThat(demo).last().asString().endsWith(page.toUri().toString());
    assertThat(page).content(StandardCharsets.UTF_8).contains(shown).endsWith("</html>\n");
  }
}
