package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metataxis.base.SampleText.SAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.type.Translation;

/** Trains on the sample once, then uses the model as a script would. */
class ModelCommandsTest {
  private static final Path INPUT = SAMPLE.resolve("demo.zh.conllu");
  private static final int SENTENCES = 30;

  @TempDir static Path model;
  @TempDir Path directory;

  @BeforeAll
  static void trainOnce() {
    assertThat(train(model).lines()).isEmpty();
  }

  private static Run train(Path out, Object... more) {
    Stream<Object> always =
        Stream.of(
            "train",
            "--model",
            "dep2str",
            "--source-language",
            "zh",
            "--target-language",
            "en",
            "--source",
            SAMPLE.resolve("train.zh.conllu"),
            "--target",
            SAMPLE.resolve("train.en.txt"),
            "--out",
            out);
    return Run.of(Stream.concat(always, Stream.of(more)).toArray());
  }

  private static Run translate(Object... more) {
    return Run.of(Stream.concat(Stream.of("translate", model, INPUT), Stream.of(more)).toArray());
  }

  @Test
  void heldOutSentencesComeOutCloseToTheirReferences() {
    Run run = translate();
    assertThat(run.lines()).hasSize(SENTENCES);
    assertThat(run.err()).contains("30 sentences", "sentences/s").hasLineCount(1);
    String score =
        Run.withInput(run.out(), "score", "-", "--reference", SAMPLE.resolve("demo.en.txt"))
            .lines()
            .get(0);
    assertThat(Double.parseDouble(score.split(" ")[1])).isGreaterThan(30);
  }

  @Test
  void threadsAndStandardInputChangeNothing() throws IOException {
    assertThat(
            Run.withInput(
                    Files.readString(INPUT),
                    "translate",
                    model,
                    "--format",
                    "jsonl",
                    "--nbest",
                    3,
                    "--threads",
                    4)
                .lines())
        .isEqualTo(translate("--format", "jsonl", "--nbest", 3, "--threads", 1).lines());
  }

  @Test
  void anEmptySentenceGivesAnEmptyLine() {
    String trees = "1\t我\t_\t_\tPN\t_\t0\troot\t_\t_\n\n";
    assertThat(Run.withInput(trees + "# text =\n\n" + trees, "translate", model).lines())
        .map(String::isEmpty)
        .containsExactly(false, true, false);
  }

  @Test
  void allFormatsAgreeOnTheBestTranslation() throws IOException {
    List<String> text = translate().lines();
    List<String> tokens = translate("--format", "tokens").lines();
    List<String> json = translate("--format", "jsonl").lines();
    List<String> nbest = translate("--nbest", 5).lines();
    assertThat(nbest).hasSizeBetween(SENTENCES + 1, 5 * SENTENCES);
    for (int i = 0; i < SENTENCES; i++) {
      JsonNode best = new ObjectMapper().readTree(json.get(i)).at("/translations/0");
      assertThat(best.get("text").asText()).isEqualTo(text.get(i));
      assertThat(
              best.get("derivation").findValues("score").stream()
                  .mapToDouble(JsonNode::asDouble)
                  .sum())
          .isCloseTo(best.get("score").asDouble(), within(1e-3));
      String id = i + " ||| ";
      assertThat(nbest.stream().filter(line -> line.startsWith(id)))
          .first()
          .asString()
          .startsWith(id + tokens.get(i) + " ||| ");
    }
  }

  @Test
  void xmiReadsBackWithTheTypeSystemBesideIt() throws Exception {
    Path xmi = directory.resolve("out.xmi");
    assertThat(translate("--format", "xmi", "--out", xmi).lines()).isEmpty();
    JCas cas =
        JCasFactory.createJCas(
            TypeSystemDescriptionFactory.createTypeSystemDescriptionFromPath(
                directory.resolve("TypeSystem.xml").toUri().toString()));
    CasIOUtils.load(xmi.toUri().toURL(), cas.getCas());
    assertThat(cas.select(Translation.class).asList())
        .map(Translation::getText)
        .isEqualTo(translate().lines());
  }

  @Test
  void aFailedRunLeavesTheEarlierOutputAndNothingElse() throws IOException {
    Path out = Files.writeString(directory.resolve("out.txt"), "earlier");
    translate("absent.conllu", "--out", out).assertRefused("absent.conllu");
    assertThat(out).hasContent("earlier");
    assertThat(directory.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void plainTextIsRefusedByAModelThatNeedsTrees() {
    Run.withInput("我喝茶。\n", "translate", model, "--lines")
        .assertRefused("standard input, line 1", "CoNLL-U");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    translate("--nbest", 3, "--format", "text").assertRefused("--format nbest");
    train(directory, "--dev-source", INPUT).assertRefused("--dev-target");
    train(directory, "--option", "colour=red").assertRefused("colour");
  }

  @Test
  void trainingWithADevelopmentSetEqualsTrainingThenTuning() {
    Path references = SAMPLE.resolve("demo.en.txt");
    Path together = directory.resolve("together");
    Path apart = directory.resolve("apart");
    train(together, "--dev-source", INPUT, "--dev-target", references, "--seed", 7, "--threads", 1)
        .lines();
    train(apart).lines();
    Run.of("tune", apart, "--source", INPUT, "--reference", references, "--seed", 7).lines();
    assertThat(Run.of("inspect", together).lines())
        .isEqualTo(Run.of("inspect", apart).lines())
        .isNotEqualTo(Run.of("inspect", model).lines());
  }

  @Test
  void inspectShowsTheManifestOrTheRulesForAWord() throws IOException {
    assertThat(new ObjectMapper().readTree(Run.of("inspect", model).out()).get("model").asText())
        .isEqualTo("dep2str");
    assertThat(Run.of("inspect", model, "--word", "洋葱").lines())
        .allMatch(line -> line.contains("洋葱"))
        .anyMatch(line -> line.contains("onion"));
  }
}
