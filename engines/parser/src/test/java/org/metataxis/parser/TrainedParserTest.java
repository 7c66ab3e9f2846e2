package org.metataxis.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;
import org.metataxis.parser.result.ParserScore;
import org.metataxis.parser.treebank.Treebank;
import org.metataxis.parser.treebank.TreebankFormatter;

class TrainedParserTest {
  @TempDir static Path folder;
  private static ParserTraining training;
  private static TrainedParser parser;

  @BeforeAll
  static void train() throws IOException {
    ToyTreebank toy = new ToyTreebank(1, 80);
    training = ParserTraining.of("de", toy.treebank(folder)).withTrees(toy.trees(folder));
    training.withThreads(1).run(folder.resolve("parser"));
    parser = TrainedParser.load(folder.resolve("parser"));
  }

  @Test
  void learnsAnUnambiguousLanguage() throws IOException {
    ParserEvaluation scores = ParserEvaluation.of(parser, new ToyTreebank(2, 30).treebank(folder));
    assertThat(scores.fromText()).isEqualTo(new ParserScore(100, 100, 100, 100, 100, 100, 100));
    assertThat(scores.fromWords()).isEqualTo(scores.fromText());
  }

  @Test
  void rebuildsTheConstituents() throws IOException {
    ToyTreebank toy = new ToyTreebank(3, 20);
    for (ParsedSentence gold :
        Treebank.read(toy.treebank(folder), "de").withTrees(toy.trees(folder)).sentences()) {
      assertThat(parser.parseWords(gold.forms()).constituents()).isEqualTo(gold.constituents());
    }
  }

  @Test
  void theWordsOfAContractionShareItsPlace() {
    ParsedSentence parsed = parser.parseText("Der Hund malt den Baum zum Garten.").get(0);
    assertThat(parsed.forms().subList(5, 7)).containsExactly("zu", "dem");
    assertThat(parsed.words().subList(5, 7))
        .extracting(ParsedWord::place)
        .containsOnly(new Span(23, 26));
    assertThat(TreebankFormatter.format(parsed)).contains("\n6-7\tzum\t");
  }

  @Test
  void translationSeesAContractionAsOneNode() {
    List<String> words = List.of("Der Hund malt den Baum zum Garten .".split(" "));
    AnalyzedSentence parsed =
        parser.complete(AnalyzedSentence.of(words), EnumSet.allOf(Layer.class), warning -> {});
    assertThat(parsed.words()).isEqualTo(words);
    assertThat(parsed.dependencies().head(5)).isEqualTo(6);
    assertThat(parsed.constituents().end()).isEqualTo(words.size());
  }

  @Test
  void givenSpansAreNeitherCutNorCrossed() {
    String text = "Der Hund malt den Baum. Der Vogel sieht den Wagen.";
    Span span = new Span(18, 27);
    assertThat(parser.parseText(text)).hasSize(2);
    assertThat(parser.parseText(text, new Boundaries(List.of(span), List.of())).get(0).forms())
        .contains("Baum. Der");
    assertThat(parser.parseText(text, new Boundaries(List.of(), List.of(span))).get(0).forms())
        .containsSequence("Baum", ".", "Der");
  }

  @Test
  void anyTextKeepsItsCharactersAndGetsOneTreeASentence() {
    List<String> parts =
        List.of(
            "Der", "zum", "Hund", " ", " ", ".", "\n", "\n\n", "\t", "中文", "😀", "e\u0301",
            "\u00a0", "(");
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(random.nextInt(30), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      StringBuilder covered = new StringBuilder();
      for (ParsedSentence sentence : parser.parseText(text)) {
        assertThat(text.substring(sentence.start())).startsWith(sentence.text());
        sentence.words().stream()
            .map(ParsedWord::place)
            .distinct()
            .forEach(place -> covered.append(sentence.text(), place.start(), place.end()));
        int[] heads = sentence.words().stream().mapToInt(ParsedWord::head).toArray();
        DependencyTree repaired = sentence.analyzed().dependencies();
        assertThat(IntStream.range(0, heads.length).map(repaired::head).toArray()).isEqualTo(heads);
        assertThat(sentence.constituents().end()).isEqualTo(heads.length);
      }
      assertThat(covered.toString()).isEqualTo(text.replaceAll("[\\s\u00a0]", ""));
    }
  }

  @Test
  void aVeryLongSentenceGetsOneRoot() {
    List<String> words = Collections.nCopies(20_000, "Hund");
    assertThat(parser.parseWords(words).words()).filteredOn(word -> word.head() < 0).hasSize(1);
  }

  @Test
  void threadsChangeNoByte() {
    training.withThreads(3).run(folder.resolve("again"));
    for (String name : List.of("parser.json", "parser.weights")) {
      assertThat(folder.resolve("again").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("parser").resolve(name));
    }
  }

  @Test
  void damagedWeightsAreRefused() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("damaged"));
    Files.copy(folder.resolve("parser/parser.json"), copy.resolve("parser.json"));
    byte[] weights = Files.readAllBytes(folder.resolve("parser/parser.weights"));
    weights[weights.length / 2] ^= 1;
    Files.write(copy.resolve("parser.weights"), weights);
    assertThatThrownBy(() -> TrainedParser.load(copy))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("parser.weights");
  }

  @Test
  void treesOfOtherSentencesAreRefused() throws IOException {
    Path trees = new ToyTreebank(9, 80).trees(folder);
    assertThatThrownBy(() -> training.withTrees(trees).run(folder.resolve("never")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(trees.toString(), "line 1", "same sentences");
    assertThat(folder.resolve("never")).doesNotExist();
  }
}
