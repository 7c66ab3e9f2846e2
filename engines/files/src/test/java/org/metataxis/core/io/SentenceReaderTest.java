package org.metataxis.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.SharedData;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;

class SentenceReaderTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");
  private final TreeRepair.Tally repairs = new TreeRepair.Tally();

  private List<AnalyzedSentence> read(Path file) {
    try (SentenceReader reader = SentenceReader.open(file, ReadOptions.TOKENIZED, repairs)) {
      return reader.readAll();
    }
  }

  private List<AnalyzedSentence> read(byte[] bytes, String name, ReadOptions options) {
    LineReader lines = LineReader.open(new ByteArrayInputStream(bytes), name, null);
    return SentenceReader.open(lines, null, options, repairs).readAll();
  }

  private List<AnalyzedSentence> read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8), "in", ReadOptions.TOKENIZED);
  }

  @Test
  void readsAwkwardConllu() {
    assertThat(read(INPUTS.resolve("empty-node-and-range.conllu")).get(0).words()).hasSize(5);
    List<AnalyzedSentence> windows = read(INPUTS.resolve("windows.conllu"));
    assertThat(windows).hasSize(2).containsOnly(windows.get(0));
    assertThat(read(INPUTS.resolve("reserved-symbols.conllu")))
        .extracting(sentence -> sentence.words().get(2))
        .hasSize(11)
        .endsWith("(((", "x1:NN", "#", "_");
    assertThat(repairs.warning()).isEmpty();
    assertThatThrownBy(() -> read(INPUTS.resolve("head-out-of-range.conllu")))
        .hasMessageContaining("head-out-of-range.conllu, line 6");
  }

  @Test
  void sumsUpRepairs() {
    assertThat(read(INPUTS.resolve("broken-trees.conllu")))
        .extracting(AnalyzedSentence::size)
        .containsExactly(4, 3, 3, 4, 1);
    assertThat(repairs.warning())
        .contains(
            "Repaired 4 dependency trees: 1 with several roots, 1 with a cycle,"
                + " 1 with an unattached word, 1 with crossing arcs");
  }

  @Test
  void keepsEmptyAndUnparsedSentences() {
    assertThat(read("# newdoc\n\n# sent_id = 1\n\n1\t10 000\t_\tNUM\t_\t_\t_\t_\t_\t_\n"))
        .containsExactly(
            AnalyzedSentence.of(List.of()),
            new AnalyzedSentence(List.of("10 000"), List.of("NUM"), null, null));
    assertThat(read("(())\n()\n(S (NN a))\n(ROOT)"))
        .extracting(AnalyzedSentence::size)
        .containsExactly(0, 0, 1, 0);
    assertThat(read(INPUTS.resolve("blank-lines.zh.txt")))
        .extracting(sentence -> sentence.size() == 0)
        .containsExactly(false, true, true, false, false, false);
  }

  @Test
  void dropsTracesAndFunctionTags() {
    List<AnalyzedSentence> trees = read(INPUTS.resolve("trees.penn"));
    assertThat(trees).hasSize(3);
    assertThat(PennFormatter.format(trees.get(0)))
        .isEqualTo("(ROOT (IP (VP (VV 喜欢) (NP (NN 音乐)))))");
    assertThat(trees.get(1).words()).containsExactly("我", "来", "(", "今天", ")");
  }

  @Test
  void namesTheLineOfUnbalancedBrackets() {
    String good = "(S (NN a))\n";
    assertThatThrownBy(() -> read(good + "(S (NN a)\n" + good)).hasMessageContaining("line 2");
    assertThatThrownBy(() -> read(good + "(S (NN a)))")).hasMessageContaining("line 2");
    assertThatThrownBy(() -> read(good + "(S ".repeat(9999))).hasMessageContaining("deeper");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Laughter)",
        "(Applause) Thank you",
        "(Music (very loud))",
        "(A) (B c)",
        "((a b)) c",
        "# 1 hit",
        "1 2 3 4 5 6 7 8 9 10",
        "<b>bold</b>",
        "()"
      })
  void ordinaryLinesArePlainText(String line) {
    assertThat(read(line + "\nmore\n").get(0).words()).containsExactly(line.split(" ", -1));
  }

  @Test
  void recognisesKindsWithoutTheirNames(@TempDir Path directory) throws IOException {
    for (var sample :
        Map.of(
                "memory.tmx", FileKind.TMX,
                "tiny.tsv", FileKind.TSV,
                "trees.penn", FileKind.PENN,
                "windows.conllu", FileKind.CONLLU)
            .entrySet()) {
      Path copy =
          Files.copy(INPUTS.resolve(sample.getKey()), directory.resolve("" + sample.getValue()));
      assertThat(FileKind.of(copy, null)).isEqualTo(sample.getValue());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "zh"})
  void treebanksLoadWholeAndRoundTrip(String language) {
    List<AnalyzedSentence> treebank = read(SharedData.file("data/pud/" + language + ".conllu.gz"));
    assertThat(treebank).hasSize(1000).allMatch(sentence -> sentence.has(Layer.DEPENDENCIES));
    assertThat(read(treebank.stream().map(ConlluFormatter::format).collect(Collectors.joining())))
        .isEqualTo(treebank);
    assertThat(read(treebank.stream().map(PennFormatter::format).collect(Collectors.joining("\n"))))
        .extracting(AnalyzedSentence::words)
        .isEqualTo(treebank.stream().map(AnalyzedSentence::words).toList());
  }

  @Test
  void bracketsRoundTrip() {
    List<AnalyzedSentence> trees = read(SharedData.file("data/talks/dev.zh.penn"));
    assertThat(read(trees.stream().map(PennFormatter::format).collect(Collectors.joining("\n"))))
        .hasSize(1372)
        .isEqualTo(trees);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trees.penn", "broken-trees.conllu", "blank-lines.zh.txt"})
  void damagedFilesAreReadOrRefusedByName(String name) throws IOException {
    byte[] sample = Files.readAllBytes(INPUTS.resolve(name));
    byte[] alphabet = "()\t\n\r _#-.0123459\0é".getBytes(StandardCharsets.ISO_8859_1);
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = Arrays.copyOf(sample, 1 + random.nextInt(sample.length));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      try {
        for (AnalyzedSentence sentence : read(bytes, name, new ReadOptions("en", false, null))) {
          assertThat(sentence.words()).noneMatch(String::isEmpty);
        }
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(name + ", line ");
      }
    }
  }
}
