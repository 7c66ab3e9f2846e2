package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.consensus.Ensemble;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.SentenceResult;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslatedText;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.result.FolderReport;

/** What the command does, a program does with the library, and gets the same bytes. */
class LibraryTest {
  @TempDir static Path models;
  @TempDir Path folder;
  private static Path directory;
  private static Model model;
  private static String text;

  @BeforeAll
  static void train() throws IOException {
    directory = models.resolve("library");
    model =
        Training.of(TrainingOptions.of("hiero", "zh", "en"))
            .on(ParallelText.of(SAMPLE.resolve("train.zh.txt"), SAMPLE.resolve("train.en.txt")))
            .tunedOn(ParallelText.of(SAMPLE.resolve("dev.zh.txt"), SAMPLE.resolve("dev.en.txt")))
            .run(directory);
    List<String> lines = Files.readAllLines(SAMPLE.resolve("demo.zh.txt"));
    text = "\n  " + String.join("", lines.subList(0, 4)) + "\n\n" + String.join("\n", lines) + "\n";
  }

  @Test
  void trainingGivesTheCommandsModel() {
    Path other = models.resolve("command");
    Run.of(
            "train",
            "--model",
            "hiero",
            "--source-language",
            "zh",
            "--target-language",
            "en",
            "--out",
            other,
            "--source",
            SAMPLE.resolve("train.zh.txt"),
            "--target",
            SAMPLE.resolve("train.en.txt"),
            "--dev-source",
            SAMPLE.resolve("dev.zh.txt"),
            "--dev-target",
            SAMPLE.resolve("dev.en.txt"))
        .lines();
    assertThat(other.resolve(Manifest.FILE))
        .hasSameBinaryContentAs(directory.resolve(Manifest.FILE));
    assertThat(model.manifest().toJson()).contains("\"sourceWords\" : \"tokenizer\"");
  }

  @Test
  void oneTranslatorServesManyThreads() {
    String expected = Run.withInput(text, "translate", directory).out();
    TextTranslator translator = model.translator();
    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> translator.translate(text).text()))
        .containsOnly(expected);
  }

  @Test
  void aStringGetsNoLineEndThatItLacked() {
    TextTranslator translator = model.translator();
    for (String open : List.of("茶", "茶。  ", "茶\n茶", "  ")) {
      assertThat(translator.translate(open).text() + "\n")
          .isEqualTo(translator.translate(open + "\n").text());
    }
    assertThat(translator.translate("").text()).isEmpty();
  }

  @Test
  void theResultHasEachSentencesAlternativesAndDerivations() {
    TranslatedText result =
        model
            .translator(
                TranslationOptions.defaults().withSearch(SearchOptions.defaults().withNbest(3)))
            .translate(text);
    assertThat(result.sentences()).hasSize(34);
    for (SentenceResult sentence : result.sentences()) {
      assertThat(text).contains(sentence.source());
      assertThat(result.text()).contains(sentence.text());
      assertThat(sentence.translations()).hasSize(3);
      assertThat(sentence.translations().get(0).derivation().source().end())
          .isEqualTo(sentence.analysis().size());
    }
  }

  @Test
  void glossariesAndConsensusAreTheCommands() throws IOException {
    Path glossary = Files.writeString(folder.resolve("terms.tsv"), "厨房\tgalley\n");
    TextTranslator translator =
        Ensemble.load(directory.toString(), List.of(directory.toString()))
            .translator(TranslationOptions.defaults().withGlossary(glossary));
    assertThat(translator.translate(text).text())
        .contains("galley")
        .isEqualTo(
            Run.withInput(text, "translate", directory, "--with", directory, "--glossary", glossary)
                .out());
  }

  @Test
  void aFolderIsMirroredAndARerunSkipsIt() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("good.txt"), text);
    Files.write(in.resolve("bad.txt"), new byte[] {'a', (byte) 0xff, '\n'});
    Path out = folder.resolve("out");
    TextTranslator translator = model.translator();

    assertThat(translator.translateAll(List.of(in), out)).isEqualTo(new FolderReport(1, 0, 1, 34));
    assertThat(translator.translateAll(List.of(in), out)).isEqualTo(new FolderReport(0, 1, 1, 0));
    assertThat(Files.readString(out.resolve("good.txt")))
        .isEqualTo(translator.translate(text).text());
  }
}
