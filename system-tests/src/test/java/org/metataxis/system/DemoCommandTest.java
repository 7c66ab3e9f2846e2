package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.parser.ParserTraining;

class DemoCommandTest {
  /**
   * About one point below each model's BLEU on the held-out sentences' own trees, which is the cost
   * of a wrong word or two. Training and tuning are deterministic, so a lower score comes from the
   * code.
   */
  private static final Map<String, Double> FLOORS =
      Map.of(
          "dep2str",
          87.5,
          "cons2str",
          84.5,
          "consdep2str",
          86.5,
          "depbtg",
          86.0,
          "edge",
          68.4,
          "hiero",
          86.1,
          "mebtg",
          86.3,
          "str2dep",
          87.1);

  /**
   * The same for the models alone: exact tables, a wide search, and none of the shared features.
   */
  private static final Map<String, Double> PLAIN_FLOORS =
      Map.of(
          "dep2str",
          83.8,
          "cons2str",
          83.0,
          "consdep2str",
          85.7,
          "depbtg",
          86.0,
          "edge",
          70.5,
          "hiero",
          87.8,
          "mebtg",
          84.0,
          "str2dep",
          87.1);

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

  private List<String> translate(Path place) {
    return Run.of(
            "translate",
            model,
            place.resolve("demo.zh.conllu"),
            "--source-trees",
            place.resolve("demo.zh.penn"))
        .lines();
  }

  private static double bleu(List<String> translations) throws IOException {
    List<List<String>> references =
        Files.readAllLines(SAMPLE.resolve("demo.en.txt")).stream().map(List::of).toList();
    return Evaluation.of(new Bleu(Tokenization.MTEVAL_13A, false), translations, references)
        .score();
  }

  static List<String> models() {
    return List.copyOf(Model.names());
  }

  private static ParallelText part(String name) {
    return ParallelText.of(SAMPLE.resolve(name + ".zh.conllu"), SAMPLE.resolve(name + ".en.conllu"))
        .withSourceTrees(SAMPLE.resolve(name + ".zh.penn"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachModelAloneKeepsItsFloor(String name) throws IOException {
    boolean relations = name.endsWith("dep2str");
    TrainingOptions options =
        TrainingOptions.of(name, "zh", "en")
            .withOption("cutoff", "0")
            .withOption(
                "beam",
                relations
                    ? "40"
                    : name.equals("mebtg") ? "80" : name.equals("str2dep") ? "400" : "200");
    for (String off :
        List.of(
            "compact",
            "context-lexicon",
            "pair-order",
            "deletions",
            "brackets",
            "neural",
            relations ? "gapped-rules" : "neural")) {
      options = options.withOption(off, "false");
    }
    if (name.equals("str2dep") || name.equals("depbtg")) {
      options = options.withOption("best-operation", "false");
    }
    Training.of(options).on(part("train")).tunedOn(part("dev")).run(model);

    assertThat(bleu(translate(SAMPLE))).isGreaterThanOrEqualTo(PLAIN_FLOORS.get(name));
  }

  @Test
  void everyModelHasAFloor() {
    assertThat(FLOORS).containsOnlyKeys(models());
  }

  @ParameterizedTest
  @MethodSource("models")
  void thePipelineTranslatesAsTheTranslateCommandDoesAndAboveTheFloor(String name)
      throws IOException {
    Path page = folder.resolve("demo.html");
    Run run = Run.of("demo", "--model", name, "--out", model, "--page", page);
    List<String> demo = run.lines();
    List<String> shown =
        demo.stream().filter(line -> line.contains("\t")).map(line -> line.split("\t")[1]).toList();
    assertThat(shown).hasSize(30).isEqualTo(translate(parses));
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

    assertThat(bleu(translate(SAMPLE)))
        .as("BLEU of " + name)
        .isGreaterThanOrEqualTo(FLOORS.get(name));
    assertThat(bleu(shown))
        .as("from raw text")
        .isGreaterThanOrEqualTo(FLOORS.get(name) - PARSING_LOSS);
    assertThat(run.out())
        .contains(String.format(Locale.ROOT, "BLEU %.1f on these 30", bleu(shown)));
  }
}
