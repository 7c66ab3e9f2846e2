package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Model format 3 is frozen. Never make these files again. */
class FormatThreeTest {
  private static final Path STORED = Path.of("src/test/resources/format-3");

  @ParameterizedTest
  @ValueSource(strings = {"default", "fast"})
  void aStoredModelTranslatesAndJudgesRawTextAsItDid(String preset) throws IOException {
    assertThat(BestTranslations.of(STORED.resolve("dep2str"), preset, "score", "confidence"))
        .isNotEmpty()
        .isEqualTo(Files.readAllLines(STORED.resolve(preset + ".tsv")));
  }
}
