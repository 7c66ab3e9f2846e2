package org.metataxis.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.spark.SampleExcerpts.DEV;
import static org.metataxis.spark.SampleExcerpts.TRAIN;
import static org.metataxis.spark.SampleExcerpts.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.train.HeldOutPart;

/** Training on Spark gives the library's model. Spark runs in this JVM. */
@Tag("slow")
class TrainJobTest {
  @TempDir Path directory;
  private SampleExcerpts excerpts;

  @BeforeEach
  void start() {
    excerpts = new SampleExcerpts(directory);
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
            .on(
                ParallelText.of(
                    excerpts.of("train.zh.txt", TRAIN), excerpts.of("train.en.txt", TRAIN)))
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
    Path source = excerpts.of("train.zh.penn", TRAIN);
    Path target = excerpts.of("train.en.txt", TRAIN);
    Path devSource = excerpts.of("dev.zh.penn", DEV);
    Path devTarget = excerpts.of("dev.en.txt", DEV);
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
    Path source = excerpts.of("train.zh.txt", TRAIN);
    Path target = excerpts.of("train.en.txt", TRAIN);
    Path treebank = excerpts.treebank(language);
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
    String[] words = arguments.stream().map(String::valueOf).toArray(String[]::new);
    assertThat(Main.commandLine().execute(words)).isZero();
    return Model.load(out).manifest();
  }
}
