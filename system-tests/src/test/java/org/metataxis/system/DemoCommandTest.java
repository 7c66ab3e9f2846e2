package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;
import static org.metataxis.system.Floors.bleu;
import static org.metataxis.system.Floors.translate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;
import org.metataxis.parser.ParserTraining;

/** The demo of each model, from training to its page, and the quality that it must reach. */
class DemoCommandTest {
  /** What the mistakes of a parser that has seen 1,110 sentences may cost, in BLEU. */
  private static final double PARSING_LOSS = 4;

  @TempDir static Path parses;
  @TempDir Path model;
  @TempDir Path folder;

  @BeforeAll
  static void parseTheHeldOutText() {
    Path parser = parses.resolve("parser");
    ParserTraining.of("zh", SAMPLE.resolve("train.zh.conllu"))
        .withTrees(SAMPLE.resolve("train.zh.penn"))
        .run(parser);
    Run.of(
            "parse",
            "--parser",
            parser,
            SAMPLE.resolve("demo.zh.txt"),
            "--out",
            parses.resolve("demo.zh"))
        .lines();
  }

  @ParameterizedTest
  @MethodSource("org.metataxis.system.Floors#table")
  void thePipelineTranslatesAsTheTranslateCommandDoesAndAboveTheFloor(Floors floors)
      throws IOException {
    Path page = folder.resolve("demo.html");
    Run run = Run.of("demo", "--model", floors.model(), "--out", model, "--page", page);
    List<String> demo = run.lines();
    List<String> shown =
        demo.stream().filter(line -> line.contains("\t")).map(line -> line.split("\t")[1]).toList();
    assertThat(run.err().lines()).as("the progress").hasSize(1);
    assertThat(demo.get(0)).endsWith(shown.get(0));
    assertThat(shown).hasSize(30).isEqualTo(translate(model, parses));
    if (!Manifest.read(model).layers().isEmpty()) {
      assertThat(Run.of("translate", model, SAMPLE.resolve("demo.zh.txt")).lines())
          .as("raw text, with the stored parser")
          .isEqualTo(shown);
    }
    assertThat(demo).anyMatch(line -> line.startsWith("The derivation of"));
    String document = run.out().substring(run.out().indexOf("comes out with its markup"));
    assertThat(document).contains("market](market.html)").containsPattern("\\*\\*apples?\\*\\*");
    assertThat(document.replaceAll("[*\\[\\]]|\\(market.html\\)", ""))
        .contains("# " + shown.get(0), "- " + shown.get(1), "- " + shown.get(2));
    assertThat(demo).last().asString().endsWith(page.toUri().toString());
    assertThat(page).content(StandardCharsets.UTF_8).contains(shown).endsWith("</html>\n");

    assertThat(bleu(translate(model, SAMPLE)))
        .as("BLEU of " + floors.model())
        .isGreaterThanOrEqualTo(floors.byDefault());
    assertThat(bleu(shown))
        .as("from raw text")
        .isGreaterThanOrEqualTo(floors.byDefault() - PARSING_LOSS);
    assertThat(run.out())
        .contains(String.format(Locale.ROOT, "BLEU %.1f on these 30", bleu(shown)));
  }
}
