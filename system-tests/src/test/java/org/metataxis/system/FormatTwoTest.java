package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.cli.Run;

/** Model format 2 and the parser's format 1 are frozen. Never make these files again. */
class FormatTwoTest {
  private static final Path STORED = Path.of("src/test/resources/format-2");

  private static List<String> outline(List<String> jsonLines) throws IOException {
    List<String> outline = new ArrayList<>();
    for (String line : jsonLines) {
      JsonNode best = new ObjectMapper().readTree(line).at("/translations/0");
      outline.add(
          String.format(
              Locale.ROOT, "%s\t%.3f", best.get("text").asText(), best.get("score").asDouble()));
    }
    return outline;
  }

  @ParameterizedTest
  @CsvSource({"dep2str, default", "dep2str, fast", "depbtg, default"})
  void aStoredModelTranslatesRawTextAsItDid(String name, String preset) throws IOException {
    Run run =
        Run.of(
            "translate",
            STORED.resolve(name),
            STORED.resolve("input.txt"),
            "--beam",
            preset,
            "--format",
            "jsonl");

    assertThat(outline(run.lines()))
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
