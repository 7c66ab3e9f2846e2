package org.metataxis.spark;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.spark.SampleExcerpts.TRAIN;
import static org.metataxis.spark.SampleExcerpts.lines;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslatedText;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.parser.ParserTraining;
import org.metataxis.uima.SourceAnalyzer;
import org.metataxis.uima.Translator;

/** Every way into the pipeline gives what the library gives. Spark runs in this JVM. */
@Tag("slow")
class AdaptersTest {
  @TempDir Path directory;
  private SampleExcerpts excerpts;

  @BeforeEach
  void start() {
    excerpts = new SampleExcerpts(directory);
  }

  private static void spark(Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(Main.commandLine().execute(words)).isZero();
  }

  private String command(Object... arguments) throws Exception {
    Path log = directory.resolve("command.log");
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            org.metataxis.cli.Main.class.getName()),
                        Stream.of(arguments).map(String::valueOf))
                    .toList())
            .redirectError(log.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    return out;
  }

  private static String target(JCas cas) throws Exception {
    return cas.getView(Translator.DEFAULT_TARGET_VIEW).getDocumentText();
  }

  /** The language xx is the sample's English, which {@link ChainParser} parses. */
  @ParameterizedTest
  @CsvSource({
    "hiero, zh, zh, en, '', false",
    "dep2str, xx, en, zh, ' ', false",
    "dep2str, zh, zh, en, '', true"
  })
  void runningTextGivesTheSameTextEverywhere(
      String kind, String language, String from, String to, String space, boolean storedParser)
      throws Exception {
    Path model = directory.resolve("model");
    TrainingOptions options = TrainingOptions.of(kind, language, to);
    Training.of(storedParser ? options.withSourceParser(excerpts.treebank(from)) : options)
        .on(
            ParallelText.of(
                excerpts.of("train." + from + ".txt", TRAIN),
                excerpts.of("train." + to + ".txt", TRAIN)))
        .run(model);
    // Sentences share a line, the fourth is wrapped, and paragraphs are indented and apart.
    List<String> demo = lines("demo." + from + ".txt", 6);
    String wrapped =
        space.isEmpty()
            ? new StringBuilder(demo.get(3)).insert(3, '\n').toString()
            : demo.get(3).replaceFirst(" ", "\n");
    String text =
        String.join(space, demo.get(0), demo.get(1), demo.get(2), wrapped)
            + "\n\n  "
            + demo.get(4)
            + "\n\n\n"
            + demo.get(5)
            + "\n";
    Path in = Files.createDirectory(directory.resolve("in"));
    Path file = Files.writeString(in.resolve("text.txt"), text);

    TranslatedText library = Model.load(model).translator().translate(text);
    assertThat(library.sentences()).hasSize(demo.size());
    assertThat(library.text()).contains(to.equals("en") ? "kitchen" : "厨房");
    assertThat(command("translate", model, file)).as("the command").isEqualTo(library.text());

    AnalysisEngineDescription translator =
        createEngineDescription(
            Translator.class, Translator.PARAM_MODEL_LOCATION, model.toString());
    JCas alone = JCasFactory.createText(text, language);
    runPipeline(alone, translator);
    assertThat(target(alone)).as("Translator").isEqualTo(library.text());

    JCas analyzed = JCasFactory.createText(text, language);
    runPipeline(
        analyzed,
        createEngineDescription(
            SourceAnalyzer.class, SourceAnalyzer.PARAM_MODEL_LOCATION, model.toString()),
        translator);
    assertThat(target(analyzed)).as("SourceAnalyzer and Translator").isEqualTo(library.text());

    Path out = directory.resolve("out");
    spark("translate", in, "--language", language, "--model", model, "--out", out);
    JCas shipped = JCasFactory.createJCas();
    try (InputStream xmi = Files.newInputStream(out.resolve("text.txt.xmi"))) {
      CasIOUtils.load(xmi, shipped.getCas());
    }
    assertThat(target(shipped)).as("Spark").isEqualTo(library.text());
  }

  @Test
  void documentsKeepTheirFormatEvenWhereKryoIsTheDefault() throws Exception {
    Path model = directory.resolve("model");
    Training.of(TrainingOptions.of("zh", "en").withSourceParser(excerpts.treebank("zh")))
        .on(ParallelText.of(excerpts.of("train.zh.txt", TRAIN), excerpts.of("train.en.txt", TRAIN)))
        .run(model);
    Path in = Files.createDirectory(directory.resolve("in"));
    Files.writeString(in.resolve("page.html"), "<p>妈妈正在<b>厨房</b>做晚饭。</p>");
    Files.writeString(in.resolve("menu.po"), "msgid \"妈妈喜欢熊猫。\"\nmsgstr \"\"\n");
    Path memory = Files.createDirectories(directory.resolve("memory/below"));
    Files.writeString(memory.resolve("pairs.tsv"), "妈妈喜欢熊猫。\tMum adores pandas.\n");
    Files.writeString(
        in.resolve("strings.xml"),
        "<resources><plurals name=\"a\"><item quantity=\"other\">他买了%d个苹果。</item></plurals></resources>");
    Files.writeString(in.resolve("zh.yml"), "zh:\n  tea: 我喜欢茶。\n");
    Files.writeString(in.resolve("film.srt"), "1\n00:00:01,000 --> 00:00:02,000\n我喜欢茶。\n");
    Path out = directory.resolve("out");
    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try {
      spark(
          "translate",
          in,
          "--language",
          "zh",
          "--model",
          model,
          "--out",
          out,
          "--memory",
          memory.getParent());
    } finally {
      System.clearProperty("spark.serializer");
    }

    assertThat(Files.readString(out.resolve("menu.po"))).contains("Mum adores pandas.");
    TranslationOptions options =
        TranslationOptions.defaults()
            .withProjectMemory(ProjectMemory.open(List.of(memory), "zh", "en"));
    for (String name : List.of("page.html", "menu.po", "strings.xml", "zh.yml", "film.srt")) {
      Model.load(model).translator(options).translate(in.resolve(name), directory.resolve(name));
      assertThat(out.resolve(name)).hasSameBinaryContentAs(directory.resolve(name));
    }
  }

  @Test
  void aTrainedParserGivesTheCommandsTrees() throws Exception {
    Path parser = directory.resolve("parser");
    ParserTraining.of("zh", excerpts.treebank("zh")).run(parser);
    Path text = excerpts.of("demo.zh.txt", 12);

    spark(
        "parse",
        text,
        "--parser",
        parser,
        "--out",
        directory.resolve("spark"),
        "--work",
        directory.resolve("work"),
        "--task-size",
        5);

    command("parse", text, "--parser", parser, "--lines", "--out", directory.resolve("local"));
    assertThat(directory.resolve("spark.conllu"))
        .isNotEmptyFile()
        .hasSameTextualContentAs(directory.resolve("local.conllu"));
    assertThat(directory.resolve("spark.penn")).doesNotExist();
  }
}
