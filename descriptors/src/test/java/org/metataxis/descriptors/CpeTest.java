package org.metataxis.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
