package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;

/** An export must be enough to compute a translation's score again, as another decoder would. */
class ExportTest {
  private static final List<String> ODD =
      List.of("|||", "|", "[X]", "[X,1]", "[X][X]", "<s>", "</s>", "<unk>", "&#124;", "x1:NN", "#");

  @TempDir Path directory;

  private Path export(String source, String target, String links, Object... more)
      throws IOException {
    Path model = directory.resolve("model");
    Run.of(
            "train",
            "--model",
            "hiero",
            "--source-language",
            "xx",
            "--target-language",
            "yy",
            "--tokenized",
            "--source",
            Files.writeString(directory.resolve("s"), source),
            "--target",
            Files.writeString(directory.resolve("t"), target),
            "--alignment",
            Files.writeString(directory.resolve("a"), links),
            "--option",
            "word-classes=0",
            "--option",
            "context-lexicon=false",
            "--option",
            "pair-order=false",
            "--option",
            "deletions=false",
            "--option",
            "brackets=false",
            "--option",
            "neural=false",
            "--out",
            model)
        .lines();
    Path out = directory.resolve("text export");
    Run.of(Stream.concat(Stream.of("export", model, "--out", out), Stream.of(more)).toArray())
        .lines();
    return out;
  }

  private static List<List<String>> rules(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> List.of(line.split(" \\|\\|\\| ", -1)))
        .toList();
  }

  @Test
  void reservedSymbolsStayOrdinaryWords() throws IOException {
    String text = String.join("\n", ODD) + "\n";
    Path out = export(text, text, "0-0\n".repeat(ODD.size()));

    List<String> words = new ArrayList<>();
    for (List<String> rule : rules(out.resolve("phrase.rules"))) {
      assertThat(rule).hasSize(4);
      assertThat(rule.get(1)).isEqualTo(rule.get(0)).matches("[^|<>\\[\\] ]+ \\[X]");
      words.add(rule.get(0).split(" ")[0]);
    }
    assertThat(words).doesNotHaveDuplicates().hasSameSizeAs(ODD);
    assertThat(Files.readString(out.resolve("words.arpa")))
        .contains("ngram 1=" + (ODD.size() + 3) + "\n")
        .contains(words);
  }

  @Test
  void gapsAreLinkedAndUnwantedRulesLeftOut() throws IOException {
    Path wanted = Files.writeString(directory.resolve("wanted"), "a de b\n");
    Path out =
        export("a de b\nc de d\n", "B of A\nD of C\n", "0-2 1-1 2-0\n".repeat(2), "--for", wanted);

    assertThat(rules(out.resolve("rule.rules")))
        .map(rule -> rule.get(0) + " / " + rule.get(1) + " / " + rule.get(3))
        .contains("[X][X] de [X][X] [X] / [X][X] of [X][X] [X] / 0-2 1-1 2-0");
    assertThat(rules(out.resolve("phrase.rules")))
        .map(rule -> rule.get(0))
        .containsExactlyInAnyOrder(
            "a [X]", "de [X]", "b [X]", "a de [X]", "de b [X]", "a de b [X]");
  }

  @Test
  void theSettingsOfMosesGiveTheScoreOfOurDecoder() throws IOException {
    Path out = export("a\na\na\n", "x y\nx y\nz\n", "0-0 0-1\n0-0 0-1\n0-0\n");
    String[] best =
        Run.withInput(
                "a\n",
                "translate",
                directory.resolve("model"),
                "--tokenized",
                "--no-memory",
                "--format",
                "nbest")
            .lines()
            .get(0)
            .split(" \\|\\|\\| ");
    String tokens = best[1].toLowerCase(Locale.ROOT);
    Map<String, double[]> weights = new HashMap<>();
    Files.readAllLines(out.resolve("moses.ini")).stream()
        .filter(line -> line.contains("= "))
        .map(line -> line.split("= "))
        .forEach(line -> weights.put(line[0], numbers(line[1])));
    double[] scores =
        numbers(
            rules(out.resolve("phrase.rules")).stream()
                .filter(rule -> rule.get(1).equals(tokens + " [X]"))
                .findFirst()
                .orElseThrow()
                .get(2));
    double log10 =
        Double.parseDouble(
            Run.withInput(tokens + "\n", "lm", "score", out.resolve("words.arpa"), "-")
                .lines()
                .get(0));

    double score =
        IntStream.range(0, weights.get("phrase").length)
                .mapToDouble(i -> weights.get("phrase")[i] * Math.log(scores[i]))
                .sum()
            + weights.get("lm")[0] * log10 * Math.log(10)
            - weights.get("WordPenalty0")[0] * tokens.split(" ").length;
    assertThat(score).isCloseTo(Double.parseDouble(best[3]), within(1e-3));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aModelIsNoPlaceToExportTo() throws IOException {
    export("a\n", "x\n", "0-0\n");
    Run.of("export", directory.resolve("model"), "--out", directory.resolve("model"))
        .assertRefused("name another directory");
  }

  @Test
  void theExportOfAnotherKindOfModelIsLeftAlone() throws IOException {
    Path out = export("a\n", "x\n", "0-0\n");
    Run.of("export", directory.resolve("model"), "--out", out).lines();
    Path weights = Files.writeString(out.resolve("weights.txt"), "order= 1\n");

    Run.of("export", directory.resolve("model"), "--out", out)
        .assertRefused("another kind of model");
    assertThat(weights).hasContent("order= 1");
  }

  @Test
  void anExportNamesWhatItLeavesOut() throws IOException {
    SmallModel model = SmallModel.trainedIn(directory, "--model", "mebtg");

    assertThat(Run.of("export", model.directory(), "--out", directory.resolve("text")).err())
        .contains(" order", "neural", "contextLexicon", "left out");
  }
}
