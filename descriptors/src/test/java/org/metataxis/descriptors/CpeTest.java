package org.metataxis.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpeTest {
  private static final int DOCUMENTS = 20;

  @Test
  void twoThreadsShareOneModelAndWriteWhatOneThreadWrites(@TempDir Path scratch) throws Exception {
    List<String> trees = List.of(DemoSample.text("dev.zh.conllu").split("\n\n"));
    int size = trees.size() / DOCUMENTS;
    for (int i = 0; i < DOCUMENTS; i++) {
      String document = String.join("\n\n", trees.subList(i * size, (i + 1) * size)) + "\n\n";
      Files.writeString(scratch.resolve(i + ".conllu"), document);
    }
    String in = scratch + "/*.conllu";

    CpeRun two = CpeRun.of("ConllUCpe", in, scratch.resolve("two"), 2);
    assertThat(two.instancesOf("org.metataxis.uima.Translator")).isEqualTo(2);
    assertThat(two.instancesOf("org.metataxis.core.engine.Model")).isEqualTo(1);
    for (int i = 0; i < DOCUMENTS; i++) {
      assertThat(two.files().get(i + ".conllu.xmi")).contains(":Translation ", "sofaID=\"target\"");
    }
    assertThat(two.files())
        .isEqualTo(CpeRun.of("ConllUCpe", in, scratch.resolve("one"), 1).files());
  }

  @ParameterizedTest
  @CsvSource({"DocumentCpe, a.md, a.md, '# '", "PlainTextCpe, a.txt, a.txt.txt, ''"})
  void rawFilesGoInAndOutWithTheModelsOwnParser(
      String cpe, String file, String output, String markup, @TempDir Path scratch)
      throws Exception {
    Path in = Files.createDirectory(scratch.resolve("in"));
    Files.writeString(in.resolve(file), markup + "牛肉比豆腐贵。\n");

    CpeRun run = CpeRun.of(cpe, in + "/**/*", scratch.resolve("out"), 2);

    assertThat(run.files())
        .isEqualTo(Map.of(output, markup + "Beef is more expensive than tofu.\n"));
  }
}
