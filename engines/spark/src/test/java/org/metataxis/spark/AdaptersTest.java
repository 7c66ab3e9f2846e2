package org.metataxis.spark;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TranslatedText;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.train.HeldOutPart;
import org.metataxis.uima.SourceAnalyzer;
import org.metataxis.uima.Translator;

/** Every way into the pipeline gives what the library gives. Spark runs in this JVM. */
class AdaptersTest {
  private static final int TRAIN = 200;
  private static final int DEV = 20;

  @TempDir Path directory;

  private static List<String> lines(String file, int count) throws IOException {
    return Files.readAllLines(SAMPLE.resolve(file)).subList(0, count);
  }

  private Path excerpt(String file, int count) throws IOException {
    return Files.write(directory.resolve(file), lines(file, count));
  }

  private Path treebank(String language) throws IOException {
    String name = "train." + language + ".conllu";
    return Files.writeString(
        directory.resolve(name),
        Stream.of(Files.readString(SAMPLE.resolve(name)).split("\n\n"))
            .limit(TRAIN)
            .collect(Collectors.joining("\n\n", "", "\n\n")));
  }

  private static void spark(Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(Main.commandLine().execute(words)).isZero();
  }

  private String command(Path model, Path input) throws Exception {
    Path log = directory.resolve("command.log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                org.metataxis.cli.Main.class.getName(),
                "translate",
                model.toString(),
                input.toString())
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
    Training.of(storedParser ? options.withSourceParser(treebank(from)) : options)
        .on(
            ParallelText.of(
                excerpt("train." + from + ".txt", TRAIN), excerpt("train." + to + ".txt", TRAIN)))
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
    assertThat(command(model, file)).as("the command").isEqualTo(library.text());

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
    Training.of(TrainingOptions.of("zh", "en").withSourceParser(treebank("zh")))
        .on(ParallelText.of(excerpt("train.zh.txt", TRAIN), excerpt("train.en.txt", TRAIN)))
        .run(model);
    Path in = Files.createDirectory(directory.resolve("in"));
    Files.writeString(in.resolve("page.html"), "<p>妈妈正在<b>厨房</b>做晚饭。</p>");
    Files.writeString(in.resolve("menu.po"), "msgid \"妈妈喜欢熊猫。\"\nmsgstr \"\"\n");
    Path out = directory.resolve("out");

    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try {
      spark("translate", in, "--language", "zh", "--model", model, "--out", out);
    } finally {
      System.clearProperty("spark.serializer");
    }

    for (String name : List.of("page.html", "menu.po")) {
      Model.load(model).translator().translate(in.resolve(name), directory.resolve(name));
      assertThat(out.resolve(name)).hasSameBinaryContentAs(directory.resolve(name));
    }
  }

  @Test
  void sparkTrainsOnACorpusInOneFile() throws IOException {
    List<String> sources = lines("train.zh.txt", TRAIN);
    List<String> targets = lines("train.en.txt", TRAIN);
    Path corpus =
        Files.write(
            directory.resolve("corpus.tsv"),
            IntStream.range(0, TRAIN)
                .mapToObj(i -> i + "\t" + targets.get(i) + "\t" + sources.get(i))
                .toList());
    Model library =
        Training.of(TrainingOptions.of("hiero", "zh", "en"))
            .on(ParallelText.of(excerpt("train.zh.txt", TRAIN), excerpt("train.en.txt", TRAIN)))
            .run(directory.resolve("library"));
    assertThat(train("hiero", "--corpus", corpus, "--columns", "3,2").toJson())
        .isEqualTo(library.manifest().toJson());
  }

  @Test
  void sparkTunesOnAHeldOutPart() throws IOException {
    Path corpus =
        Files.write(
            directory.resolve("large.tsv"),
            IntStream.range(0, HeldOutPart.MIN_SENTENCES)
                .mapToObj(
                    i ->
                        "a%1$s b%2$s c%3$s\tx%1$s z%3$s y%2$s"
                            .formatted(i % 13, i / 13 % 13, i / 169))
                .toList());
    Training training = Training.of(TrainingOptions.of("zh", "en")).on(ParallelText.of(corpus));
    Manifest library = training.run(directory.resolve("library")).manifest();

    assertThat(train("hiero", "--corpus", corpus).toJson()).isEqualTo(library.toJson());
  }

  @Test
  void sparkConvertsTreesAndTunes() throws IOException {
    Path source = excerpt("train.zh.penn", TRAIN);
    Path target = excerpt("train.en.txt", TRAIN);
    Path devSource = excerpt("dev.zh.penn", DEV);
    Path devTarget = excerpt("dev.en.txt", DEV);
    Training untuned =
        Training.of(TrainingOptions.of("dep2str", "zh", "en")).on(ParallelText.of(source, target));
    Model tuned =
        untuned
            .tunedOn(ParallelText.of(devSource, devTarget))
            .withTuning(TuningOptions.defaults().withMethod(TuningOptions.Method.MERT).withSeed(7))
            .run(directory.resolve("tuned"));
    Manifest trained =
        train(
            "dep2str",
            "--source",
            source,
            "--target",
            target,
            "--dev-source",
            devSource,
            "--dev-target",
            devTarget,
            "--method",
            "mert",
            "--seed",
            7);
    assertThat(trained.toJson()).isEqualTo(tuned.manifest().toJson());
    assertThat(trained.weights())
        .isNotEqualTo(untuned.run(directory.resolve("untuned")).manifest().weights());
  }

  @ParameterizedTest
  @CsvSource({"dep2str, --source-parser, zh", "str2dep, --target-parser, en"})
  void sparkTrainsWithAParser(String kind, String flag, String language) throws IOException {
    Path source = excerpt("train.zh.txt", TRAIN);
    Path target = excerpt("train.en.txt", TRAIN);
    Path treebank = treebank(language);
    TrainingOptions options = TrainingOptions.of(kind, "zh", "en");
    Model library =
        Training.of(
                language.equals("zh")
                    ? options.withSourceParser(treebank)
                    : options.withTargetParser(treebank))
            .on(ParallelText.of(source, target))
            .run(directory.resolve("library"));

    assertThat(train(kind, "--source", source, "--target", target, flag, treebank).toJson())
        .isEqualTo(library.manifest().toJson());
  }

  private Manifest train(String kind, Object... input) {
    Path out = directory.resolve("spark");
    List<Object> arguments = new ArrayList<>(List.of("train", "--model", kind, "--out", out));
    arguments.addAll(List.of("--source-language", "zh", "--target-language", "en"));
    arguments.addAll(List.of("--task-size", 70, "--work", directory.resolve("work")));
    arguments.addAll(List.of(input));
    spark(arguments.toArray());
    return Model.load(out).manifest();
  }
}
