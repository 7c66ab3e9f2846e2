package org.metataxis.core.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.base.SharedData;
import org.metataxis.core.text.BadInputException;

class MetricTest {
  private static final Metric BLEU = new Bleu(Tokenization.NONE, false);

  @ParameterizedTest
  @CsvSource({
    "phrase, 11.57, 7.80, 10.55, 34.95, 75.15",
    "hiero, 11.60, 7.70, 10.42, 35.35, 76.24"
  })
  void agreesWithSacreBleu(
      String system, double none, double cased, double uncased, double chrf, double ter)
      throws IOException {
    String output = "reference/moses-" + system + ".test.tok";
    String tokens = "data/talks/test.en.tok";
    String text = "data/talks/test.en.txt";
    assertScore(none, BLEU, output, tokens);
    assertScore(cased, new Bleu(Tokenization.MTEVAL_13A, false), output, text);
    assertScore(uncased, new Bleu(Tokenization.MTEVAL_13A, true), output, text);
    assertScore(chrf, new Chrf(false), output, text);
    assertScore(ter, new Ter(), output, tokens);
  }

  @Test
  void agreesWithSacreBleuOnTwoReferences() throws IOException {
    assertScore(
        54.85,
        BLEU,
        "reference/moses-phrase.test.tok",
        "data/talks/test.en.tok",
        "reference/moses-hiero.test.tok");
  }

  @Test
  void bleuClipsCountsAndTakesTheShorterOfTwoEquallyCloseLengths() {
    assertThat(BLEU.statistics("a a a a", List.of("a b a c d", "a a e")))
        .containsExactly(2, 1, 0, 0, 4, 3, 2, 1, 3);
  }

  @Test
  void bleuSmoothsMissingOrdersAndPenalizesBrevity() {
    double precisions = (3 / 4.0) * (1 / 3.0) * (0.5 / 2) * 0.25;
    assertThat(score(BLEU, "a b x d", "a b c d e"))
        .isCloseTo(100 * Math.exp(-0.25) * Math.pow(precisions, 0.25), within(1e-9));
  }

  @Test
  void chrfAveragesTheOrdersThatOccurAndTakesTheBestReference() {
    double recall = (2 / 3.0 + 1 / 2.0) / 2;
    assertThat(score(new Chrf(true), "A 𠀀", "xyz", "a𠀀c"))
        .isCloseTo(100 * 5 * recall / (4 + recall), within(1e-9));
  }

  @Test
  void terCountsAShiftAsOneEditOverTheMeanReferenceLength() {
    assertThat(score(new Ter(), "d e A b c", "a b c d e", "x y z")).isEqualTo(25);
  }

  @Test
  void emptyLinesHaveScores() {
    for (Metric metric : List.of(BLEU, new Chrf(false), new Ter())) {
      double worst = metric.higherIsBetter() ? 0 : 100;
      assertThat(score(metric, "", "a b")).isEqualTo(worst);
      assertThat(score(metric, "a b", "")).isEqualTo(worst);
      assertThat(score(metric, "", "")).isZero();
      assertThat(Evaluation.of(metric, List.of(), List.of()).score()).isZero();
    }
  }

  @Test
  void tokenizersSplitPunctuationButNotNumbers() {
    assertThat(
            String.join(" ", Tokenization.named("13a").tokenize("It's &quot;3.5-4,000\", e-mail.")))
        .isEqualTo("It's \" 3.5 - 4,000 \" , e-mail .");
    assertThat(Tokenization.named("zh").tokenize("我有3.5个“ab”。"))
        .containsExactly("我", "有", "3.5", "个", "“", "ab", "”", "。");
    assertThat(Tokenization.named("none").tokenize(" a,\u00a0b\t")).containsExactly("a,", "b");
  }

  @Test
  void refusesBadInput() {
    assertThatThrownBy(() -> Tokenization.named("intl")).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Evaluation.of(BLEU, List.of("a"), List.of()))
        .isInstanceOf(BadInputException.class);
  }

  private static double score(Metric metric, String hypothesis, String... references) {
    return Evaluation.of(metric, List.of(hypothesis), List.of(List.of(references))).score();
  }

  private static void assertScore(double expected, Metric metric, String output, String... files)
      throws IOException {
    List<String> hypotheses = Files.readAllLines(SharedData.file(output));
    List<List<String>> columns = new ArrayList<>();
    for (String file : files) {
      columns.add(Files.readAllLines(SharedData.file(file)));
    }
    List<List<String>> references =
        IntStream.range(0, hypotheses.size())
            .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
            .toList();
    assertThat(Evaluation.of(metric, hypotheses, references).score())
        .as("%s", metric)
        .isCloseTo(expected, within(0.005));
  }
}
