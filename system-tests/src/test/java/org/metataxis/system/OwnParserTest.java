package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TranslationOptions;

/** The commands and flags of the trainable parser, with the start of the sample as a treebank. */
class OwnParserTest {
  private static final int TRAIN = 200;
  private static final String SEEN = "妈妈正在厨房做晚饭。";

  @TempDir static Path folder;
  private static Path parser;
  private static Run training;

  private static Path excerpt(String name) throws IOException {
    String end = name.endsWith(".conllu") ? "\n\n" : "\n";
    return Files.writeString(
        folder.resolve(name),
        Stream.of(Files.readString(SAMPLE.resolve(name)).split(end))
            .limit(TRAIN)
            .collect(Collectors.joining(end, "", end)));
  }

  @BeforeAll
  static void trainTheParser() throws IOException {
    parser = folder.resolve("parser");
    training =
        Run.of(
            "parser",
            "train",
            "--language",
            "zh",
            "--treebank",
            excerpt("train.zh.conllu"),
            "--trees",
            excerpt("train.zh.penn"),
            "--dev",
            SAMPLE.resolve("dev.zh.conllu"),
            "--text",
            SAMPLE.resolve("train.zh.txt"),
            "--out",
            parser);
    training.lines();
  }

  private static Run train(Path out, Object... more) throws IOException {
    Stream<Object> usual =
        Stream.of(
            "train",
            "--source-language",
            "zh",
            "--target-language",
            "en",
            "--source",
            excerpt("train.zh.txt"),
            "--target",
            excerpt("train.en.txt"),
            "--out",
            out);
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  @Test
  void scoreRepeatsWhatTrainingSaidOfTheDevelopmentSet() {
    List<String> table = Run.of("parser", "score", parser, SAMPLE.resolve("dev.zh.conllu")).lines();

    assertThat(training.out()).isEmpty();
    assertThat(training.err()).contains(table);
    assertThat(table).anyMatch(line -> line.matches(".*UAS +LAS"));
    assertThat(table).anyMatch(line -> line.matches("gold words.* [7-9]\\d\\.\\d\\d"));
  }

  @Test
  void parseGivesATrainingSentenceItsTreesAndKeepsEmptyLines() throws IOException {
    Path prefix = folder.resolve("lines");

    Run.withInput(
            SEEN + "\n\n" + SEEN + SEEN + "\n",
            "parse",
            "--parser",
            parser,
            "--lines",
            "-",
            "--out",
            prefix)
        .lines();

    assertThat(Files.readAllLines(Path.of(prefix + ".penn")))
        .hasSize(3)
        .startsWith(Files.readAllLines(SAMPLE.resolve("train.zh.penn")).get(0));
    assertThat(Files.readString(Path.of(prefix + ".conllu")).replace("SpaceAfter=No", "_"))
        .contains(Files.readAllLines(SAMPLE.resolve("train.zh.conllu")).subList(0, 6))
        .contains("# sent_id = 3");
  }

  @Test
  void parseSplitsRunningTextAndKeepsGivenTokens() throws IOException {
    Run.withInput(SEEN + SEEN, "parse", "--parser", parser, "-", "--out", folder.resolve("running"))
        .lines();
    Run.withInput(
            "妈 妈正在 厨房\n",
            "parse",
            "--parser",
            parser,
            "--tokenized",
            "--no-constituents",
            "-",
            "--out",
            folder.resolve("tokens"))
        .lines();

    assertThat(Files.readAllLines(folder.resolve("running.conllu")))
        .filteredOn(line -> line.startsWith("# text"))
        .containsExactly("# text = " + SEEN, "# text = " + SEEN);
    assertThat(Files.readString(folder.resolve("tokens.conllu"))).contains("1\t妈\t", "2\t妈正在\t");
    assertThat(folder.resolve("tokens.penn")).doesNotExist();
  }

  @Test
  void aModelWithAParserTranslatesTextAndDocumentsAlone() throws IOException {
    Path model = folder.resolve("stored");
    Path page = Files.writeString(folder.resolve("page.html"), "<p>妈妈正在<b>厨房</b>做晚饭。</p>");

    train(model, "--source-parser", parser).lines();

    assertThat(Manifest.read(model).model()).isEqualTo("dep2str");
    assertThat(model.resolve("parser.weights"))
        .hasSameBinaryContentAs(parser.resolve("parser.weights"));
    List<String> text = Run.withInput(SEEN, "translate", model, "--no-memory").lines();
    assertThat(text).singleElement().asString().contains("dinner", "kitchen");
    assertThat(Run.of("translate", model, page, "--no-memory").lines())
        .singleElement()
        .asString()
        .contains("dinner")
        .containsPattern("<b>.*kitchen</b>");
    assertThat(
            Model.load(model)
                .translator(TranslationOptions.defaults().withMemory(false))
                .translate(SEEN)
                .text())
        .isEqualTo(text.get(0));
    assertThat(Run.of("parser", "score", model, SAMPLE.resolve("demo.zh.conllu")).lines())
        .isEqualTo(Run.of("parser", "score", parser, SAMPLE.resolve("demo.zh.conllu")).lines());
  }

  @Test
  void aTreebankServesAsTheSourceParserAndTuningUsesIt() throws IOException {
    Path home = Files.createDirectory(folder.resolve("treebank"));
    Path model = home.resolve("model");

    train(model, "--source-parser", excerpt("train.zh.conllu")).lines();
    Manifest untuned = Manifest.read(model);
    Run.of(
            "tune",
            model,
            "--source",
            SAMPLE.resolve("demo.zh.txt"),
            "--reference",
            SAMPLE.resolve("demo.en.txt"))
        .lines();

    assertThat(untuned.model()).isEqualTo("dep2str");
    assertThat(Manifest.read(model).weights()).isNotEqualTo(untuned.weights());
    assertThat(home.toFile().list()).containsExactly("model");
    assertThat(Run.withInput(SEEN, "translate", model, "--no-memory").out()).contains("kitchen");
  }

  @Test
  void aTargetParserGivesTargetTreesAndIsNotStored() throws IOException {
    Path model = folder.resolve("target");

    train(model, "--target-parser", excerpt("train.en.conllu")).lines();

    assertThat(Manifest.read(model).model()).isEqualTo("str2dep");
    assertThat(model.resolve("parser.json")).doesNotExist();
    assertThat(Run.withInput(SEEN, "translate", model, "--no-memory", "--format", "conllu").lines())
        .anyMatch(line -> line.matches("\\d+\tkitchen\t_\t_\tNN\t_\t\\d+\t.*"));
  }

  @Test
  void aModelThatNeedsNoTreesWarnsOfTheParser() throws IOException {
    Path model = folder.resolve("hiero");

    Run run = train(model, "--model", "hiero", "--source-parser", parser);

    assertThat(run.lines()).isEmpty();
    assertThat(run.err()).contains("warning: hiero needs no source trees");
    assertThat(model.resolve("parser.json")).doesNotExist();
  }

  @Test
  void withoutAParserTheErrorSaysHowToGetOne() throws IOException {
    train(folder.resolve("none"), "--model", "dep2str")
        .assertRefused("no parser for 'zh'", "--source-parser", "universaldependencies.org");
    train(folder.resolve("none"), "--model", "str2dep")
        .assertRefused("no parser for 'en'", "--target-parser");
  }

  @Test
  void aWrongParserIsRefused() throws IOException {
    Path out = folder.resolve("refused");

    train(out, "--target-parser", parser).assertRefused("parses zh", "target language is en");
    train(out, "--source-parser", SAMPLE).assertRefused("is no parser", "parser train");
    train(out, "--source-parser", folder.resolve("absent")).assertRefused("absent");
    Run.withInput(SEEN, "parse", "--parser", parser, "--language", "de", "-", "--out", out)
        .assertRefused("parses zh, not de");
    Run.withInput(SEEN, "parse", "-", "--out", out).assertRefused("--parser", "--language");
    assertThat(out).doesNotExist();
  }

  @Test
  void aMalformedTreebankIsRefusedWithItsLine() throws IOException {
    Path bad =
        Files.writeString(
            folder.resolve("bad.conllu"),
            "1\t我\t_\t_\tPN\t_\t0\troot\t_\t_\n2\t茶\t_\t_\tNN\t_\t9\tdobj\t_\t_\n");

    Run.of("parser", "train", "--language", "zh", "--treebank", bad, "--out", folder.resolve("bad"))
        .assertRefused("bad.conllu, line 2");
    assertThat(folder.resolve("bad")).doesNotExist();
  }
}
