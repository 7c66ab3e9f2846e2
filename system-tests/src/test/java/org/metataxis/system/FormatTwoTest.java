package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.cli.Run;

/** Model format 2 and the parser's format 1 are frozen. Never make these files again. */
class FormatTwoTest {
  private static final Path STORED = Path.of("src/test/resources/format-2");

  @ParameterizedTest
  @CsvSource({"dep2str, default", "dep2str, fast", "depbtg, default"})
  void aStoredModelTranslatesRawTextAsItDid(String name, String preset) throws IOException {
    assertThat(BestTranslations.of(STORED.resolve(name), preset, "score"))
        .isNotEmpty()
        .isEqualTo(Files.readAllLines(STORED.resolve(name + "-" + preset + ".tsv")));
  }

  @Test
  void aStoredParserParsesAsItDid(@TempDir Path folder) {
    Run.of(
            "parse",
            "--parser",
            STORED.resolve("dep2str"),
            STORED.resolve("input.txt"),
            "--out",
            folder.resolve("now"))
        .lines();

    assertThat(folder.resolve("now.conllu"))
        .hasSameTextualContentAs(STORED.resolve("parsed.conllu"));
    assertThat(folder.resolve("now.penn")).hasSameTextualContentAs(STORED.resolve("parsed.penn"));
  }
}
