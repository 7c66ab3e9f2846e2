package org.metataxis.system;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.base.SampleText.SAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.text.Limits;
import org.metataxis.syntax.ConstituentConverter;
import org.metataxis.syntax.HeadRuleConverter;
import org.metataxis.syntax.SentenceFileReader;
import org.metataxis.type.Translation;
import org.metataxis.uima.Translator;
import org.xml.sax.InputSource;

/**
 * Each model takes the awkward files, and does the same with them in a pipeline as in a command.
 */
@ParameterizedClass
@MethodSource("org.metataxis.core.engine.Model#names")
class AwkwardInputsTest {
  private static final Path INPUTS = Path.of("../engines/files/src/test/resources/inputs");

  @TempDir static Path models;
  @TempDir Path directory;
  @Parameter String name;

  @BeforeParameterizedClassInvocation
  static void trainOnce(String name) {
    train(
            name,
            models.resolve(name),
            "--source",
            SAMPLE.resolve("dev.zh.conllu"),
            "--source-trees",
            SAMPLE.resolve("dev.zh.penn"),
            "--target",
            SAMPLE.resolve("dev.en.conllu"))
        .lines();
  }

  private static Run train(String name, Path out, Object... corpus) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "train",
                    "--model",
                    name,
                    "--source-language",
                    "zh",
                    "--target-language",
                    "en",
                    "--out",
                    out),
                Stream.of(corpus))
            .toArray());
  }

  private Run translate(Path file, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("translate", models.resolve(name), file, "--lines"), Stream.of(more))
            .toArray());
  }

  private List<String> inPipeline(Path file, Object... more) throws Exception {
    Object[] parameters =
        Stream.concat(
                Stream.of("sourceLocation", file.toString(), "language", "zh", "writeToken", true),
                Stream.of(more))
            .toArray();
    AggregateBuilder engines = new AggregateBuilder();
    if (file.toString().endsWith(".penn")) {
      engines.add(createEngineDescription(HeadRuleConverter.class));
    } else if (file.toString().endsWith(".conllu")) {
      engines.add(createEngineDescription(ConstituentConverter.class));
    }
    engines.add(
        createEngineDescription(
            Translator.class, "modelLocation", models.resolve(name).toString()));
    List<String> texts = new ArrayList<>();
    for (JCas cas :
        SimplePipeline.iteratePipeline(
            createReaderDescription(SentenceFileReader.class, parameters),
            engines.createAggregateDescription())) {
      assertThat(cas.select(Translation.class).asList())
          .noneMatch(Translation::getFailed)
          .allSatisfy(translation -> texts.add(translation.getText()));
    }
    return texts;
  }

  private static String inXml(String text) {
    return text.replaceAll("\\p{Cntrl}", "\uFFFD");
  }

  private List<String> bothWays(String file) throws Exception {
    List<String> lines = translate(INPUTS.resolve(file)).lines();
    assertThat(inPipeline(INPUTS.resolve(file)))
        .as(file)
        .isEqualTo(lines.stream().map(AwkwardInputsTest::inXml).toList());
    return lines;
  }

  private List<JsonNode> json(String file) throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(translate(INPUTS.resolve(file), "--format", "jsonl").out())
        .readAll();
  }

  @Test
  void oddTokensComeThroughAsThemselves() throws Exception {
    assertThat(bothWays("reserved-symbols.conllu")).hasSize(11);
    for (JsonNode sentence : json("reserved-symbols.conllu")) {
      assertThat(sentence.at("/translations/0/tokens")).contains(sentence.at("/source/2"));
    }
  }

  @Test
  void oddTokensInTrainingStayOrdinaryWords() throws IOException {
    Path text = INPUTS.resolve("reserved-symbols.conllu");
    Path links = Files.writeString(directory.resolve("links"), "0-0 1-1 2-2\n".repeat(11));
    train(name, directory.resolve("m"), "--source", text, "--target", text, "--alignment", links)
        .lines();
    Run.of("export", directory.resolve("m"), "--out", directory.resolve("e")).lines();

    assertThat(Run.of("translate", directory.resolve("m"), text, "--format", "tokens").lines())
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .containsExactly(
            "|||", "|", "[x]", "[x,1]", "<s>", "</s>", "<unk>", "(((", "x1:nn", "#", "_");
    assertThat(Files.readAllLines(directory.resolve("e/phrase.rules")))
        .isNotEmpty()
        .allMatch(rule -> rule.split(" \\|\\|\\| ", -1).length == 4 && !rule.contains("<"));
  }

  @Test
  void markupStaysText() throws Exception {
    String text = bothWays("markup.conllu").get(0);
    assertThat(json("markup.conllu"))
        .singleElement()
        .returns(text, sentence -> sentence.at("/translations/0/text").asText());
    for (String format : List.of("xmi", "tmx")) {
      String xml = translate(INPUTS.resolve("markup.conllu"), "--format", format).out();
      org.w3c.dom.Document document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(xml)));
      assertThat(
              format.equals("tmx")
                  ? document.getElementsByTagName("seg").item(1).getTextContent()
                  : javax.xml.xpath.XPathFactory.newInstance()
                      .newXPath()
                      .evaluate("//*[@rank]/@text", document))
          .isEqualTo(inXml(text));
    }
  }

  @Test
  void unusualAndBrokenTreesLoseNoSentence() throws Exception {
    assertThat(bothWays("empty-node-and-range.conllu")).hasSize(1);
    assertThat(bothWays("wide-head.conllu")).hasSize(1);
    assertThat(bothWays("trees.penn")).hasSize(3);
    List<String> windows = bothWays("windows.conllu");
    assertThat(windows).hasSize(2).containsOnly(windows.get(0));
    assertThat(bothWays("broken-trees.conllu")).hasSize(5);
    assertThat(translate(INPUTS.resolve("broken-trees.conllu")).err())
        .containsOnlyOnce("Repaired 4");
    assertThat(json("broken-trees.conllu"))
        .allMatch(
            sentence ->
                sentence.at("/translations/0/derivation/0/source/1").asInt()
                    == sentence.get("source").size());
  }

  @Test
  void aHeadOutsideItsSentenceIsRefusedByLine() {
    Path file = INPUTS.resolve("head-out-of-range.conllu");
    translate(file).assertRefused("head-out-of-range.conllu, line 6");
    assertThatThrownBy(() -> inPipeline(file))
        .rootCause()
        .hasMessageContaining("head-out-of-range.conllu, line 6");
  }

  @Test
  void rawTextKeepsItsLinesAndItsEncoding() throws Exception {
    if (!Manifest.read(models.resolve(name)).layers().isEmpty()) {
      translate(INPUTS.resolve("blank-lines.zh.txt")).assertRefused("no parser");
      return;
    }
    assertThat(bothWays("blank-lines.zh.txt"))
        .map(String::isEmpty)
        .containsExactly(false, true, true, false, false, false);
    Path legacy = INPUTS.resolve("gb18030.zh.txt");
    Path twin =
        Files.writeString(
            directory.resolve("twin.txt"), Files.readString(legacy, Charset.forName("GB18030")));
    translate(legacy).assertRefused("--encoding");
    assertThat(translate(legacy, "--encoding", "GB18030").lines())
        .isEqualTo(translate(twin).lines())
        .isEqualTo(inPipeline(legacy, "sourceEncoding", "GB18030"));
  }

  @Test
  void aTurkishOrGermanLocaleChangesNothing() {
    Path input = SAMPLE.resolve("demo.zh.conllu");
    String expected = translate(input, "--format", "nbest").out();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(name.length() % 2 == 0 ? "de-DE" : "tr-TR"));
      Path model = directory.resolve("a model");
      train(
              name,
              model,
              "--source",
              SAMPLE.resolve("dev.zh.conllu"),
              "--source-trees",
              SAMPLE.resolve("dev.zh.penn"),
              "--target",
              SAMPLE.resolve("dev.en.conllu"))
          .lines();
      assertThat(Manifest.read(model).toJson())
          .isEqualTo(Manifest.read(models.resolve(name)).toJson());
      assertThat(translate(input, "--format", "nbest").out()).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aSentenceBeyondTheLimitsIsRefusedByLine() throws IOException {
    translate(
            Files.writeString(directory.resolve("a.txt"), "\n" + "我 ".repeat(Limits.WORDS + 1)),
            "--tokenized")
        .assertRefused("a.txt, line 2", "100000 words");
    translate(
            Files.writeString(directory.resolve("b.txt"), "\n" + "我".repeat(Limits.CHARACTERS + 1)))
        .assertRefused("b.txt, line 2", "1000000 characters");
  }

  @Test
  void threePairsAreEnoughToTrainOn() throws IOException {
    List<Object> corpus = new ArrayList<>();
    for (String language : List.of("zh", "en")) {
      String[] sentences =
          Files.readString(SAMPLE.resolve("dev." + language + ".conllu")).split("(?<=\n\n)");
      corpus.add(language.equals("zh") ? "--source" : "--target");
      corpus.add(
          Files.writeString(
              directory.resolve(language), sentences[0] + sentences[1] + sentences[2]));
    }
    train(name, directory.resolve("m"), corpus.toArray()).lines();

    assertThat(
            Run.of("translate", directory.resolve("m"), directory.resolve("zh"), "--nbest", 2)
                .lines())
        .hasSizeBetween(3, 6)
        .noneMatch(line -> line.matches(".*(NaN|Infinity).*"));
  }

  @Test
  void unequalFilesAreRefusedBeforeAParserIsAskedFor() throws IOException {
    train(
            name,
            directory.resolve("m"),
            "--source",
            Files.writeString(directory.resolve("zh"), "我\n".repeat(5001)),
            "--target",
            Files.writeString(directory.resolve("en"), "I\n".repeat(5000)))
        .assertRefused("zh, line 5001", "no counterpart");
  }
}
