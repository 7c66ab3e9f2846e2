package org.metataxis.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class of its own, and so a JVM of its own: {@link CpeTest} counts the engines on its heap. */
class RawFilesCpeTest {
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
