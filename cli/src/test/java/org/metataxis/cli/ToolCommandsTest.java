package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.SharedData;

/** The commands that need no translation model, and the conventions of all commands. */
class ToolCommandsTest {
  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void wrongUsageIsExplainedInTwoLines() {
    Run.of("scor").assertRefused("Did you mean", "score");
    Run.of("score", "a.txt").assertRefused("--reference", "metataxis score --help");
    Run.of("lm").assertRefused("metataxis lm --help");
    Run.of("lm", "build", "--order", "0", "a.txt").assertRefused("--order", "from 1 up");
    Run.of("lm", "build", "--encoding", "klingon", "a.txt").assertRefused("unknown encoding");
    assertThat(Run.of().exitCode()).isEqualTo(2);
    assertThat(Run.of("lm", "build", "--help").lines()).anyMatch(line -> line.contains("--order"));
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    Run.of("lm", "build", "absent.txt").assertRefused("absent.txt", "no such file");
    assertThat(Run.of("lm", "build", "absent.txt", "--debug").err()).contains("\tat org.metataxis");
    assertThat(Run.of("--debug", "lm", "build", "absent.txt").err()).contains("\tat org.metataxis");
  }

  @Test
  void scoresEqualSacreBleus() {
    Path hypotheses = SharedData.file("reference/moses-phrase.test.tok");
    Path text = SharedData.file("data/talks/test.en.txt");
    Path tokens = SharedData.file("data/talks/test.en.tok");
    Path hiero = SharedData.file("reference/moses-hiero.test.tok");
    assertThat(Run.of("score", hypotheses, "--reference", text, "--metric", "bleu,chrf").lines())
        .containsExactly("BLEU 7.80", "chrF2 34.95");
    assertThat(
            Run.of("score", hypotheses, "--reference", tokens, hiero, "--tokenize", "none").lines())
        .containsExactly("BLEU 54.85");
  }

  @Test
  void aPerfectSystemBeatsAWrongOneOnEverySentence() throws IOException {
    String perfect = "one two three four five\n".repeat(8);
    Path other = file("other.txt", "one two three four six\n".repeat(8));
    Run run =
        Run.withInput(
            perfect,
            "score",
            "-",
            "--reference",
            file("ref.txt", perfect),
            "--compare",
            other,
            "--format",
            "json");
    JsonNode bleu = new ObjectMapper().readTree(run.out()).get("BLEU");
    assertThat(bleu.get("score").asDouble()).isCloseTo(100, within(1e-9));
    assertThat(bleu.at("/bootstrap/low").asDouble()).isPositive();
    assertThat(bleu.at("/signTest/wins").asInt()).isEqualTo(8);
    assertThat(bleu.at("/signTest/p").asDouble()).isCloseTo(2.0 / 256, within(1e-9));
  }

  @Test
  void filesOfDifferentLengthsAreNotScored() throws IOException {
    Run.of("score", file("hyp.txt", "a\nb\n"), "--reference", file("ref.txt", "a\nb\nc\n"))
        .assertRefused("ref.txt", "has 3", "hyp.txt has 2");
  }

  @Test
  void anEncodingIsNamedOrTheFileIsRefused() throws IOException {
    String line = "我 在 厨房 切 洋葱\n";
    Path legacy = Files.writeString(directory.resolve("gb.txt"), line, Charset.forName("GB18030"));
    Run.of("lm", "build", legacy).assertRefused("gb.txt", "--encoding");
    assertThat(Run.of("lm", "build", legacy, "--encoding", "GB18030").lines())
        .isEqualTo(Run.withInput(line, "lm", "build", "-").lines())
        .anyMatch(entry -> entry.contains("厨房"));
  }

  @Test
  void aBuiltLanguageModelScoresAsKenLmDoes() throws IOException {
    Path arpa = directory.resolve("dev.arpa.gz");
    Run.of("lm", "build", "--order", 4, SharedData.file("data/talks/dev.en.tok"), "--out", arpa)
        .lines();
    List<String> ours =
        Run.of("lm", "score", arpa, SharedData.file("data/talks/test.en.tok")).lines();
    List<String> theirs = Files.readAllLines(SharedData.file("reference/kenlm-test.log10"));
    assertThat(ours).hasSameSizeAs(theirs);
    for (int i = 0; i < ours.size(); i++) {
      assertThat(Double.parseDouble(ours.get(i)))
          .isCloseTo(Double.parseDouble(theirs.get(i)), within(1e-3));
    }
  }

  @Test
  void alignmentFindsRotatedWordsAndKeepsAnEmptyLine() throws IOException {
    Random random = new Random(1);
    StringBuilder source = new StringBuilder("\n");
    StringBuilder target = new StringBuilder("\n");
    for (int pair = 0; pair < 300; pair++) {
      int[] words = random.ints(0, 30).distinct().limit(3).toArray();
      source.append("s" + words[0] + " s" + words[1] + " s" + words[2] + "\n");
      target.append("t" + words[1] + " t" + words[2] + " t" + words[0] + "\n");
    }
    assertThat(
            Run.of(
                    "align",
                    "--source",
                    file("s.txt", source.toString()),
                    "--target",
                    file("t.txt", target.toString()))
                .lines())
        .hasSize(301)
        .startsWith("")
        .containsOnly("", "0-2 1-0 2-1");
  }

  @Test
  void textWithoutSpacesGetsAHintAndCanBeScoredByCharacters() throws IOException {
    Path text = file("ja", "きょうはいい天気ですね\n");

    assertThat(Run.of("score", text, "--reference", text).err()).contains("--tokenize char");
    assertThat(Run.of("score", text, "--reference", text, "--tokenize", "char").lines().get(0))
        .contains("100.0");
  }
}
