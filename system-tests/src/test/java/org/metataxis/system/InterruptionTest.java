package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.cli.Main;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;

/** Commands that are killed at seeded moments, or that cannot write, lose nothing. */
@Tag("slow")
class InterruptionTest {
  private static final int KILLS = 5;

  @TempDir Path directory;
  private Path model;
  private final Random random = new Random(1);

  @BeforeEach
  void trainTheEarlierModel() {
    model = directory.resolve("model");
    Run.of(training(model, "--strict")).lines();
  }

  private static Object[] training(Path out, Object... more) {
    return Stream.concat(
            Stream.of(
                "train",
                "--model",
                "dep2str",
                "--source-language",
                "zh",
                "--target-language",
                "en",
                "--source",
                SAMPLE.resolve("train.zh.conllu"),
                "--target",
                SAMPLE.resolve("train.en.txt"),
                "--out",
                out),
            Stream.of(more))
        .toArray();
  }

  private static Object[] trainingAndTuning(Path out) {
    return training(
        out,
        "--dev-source",
        SAMPLE.resolve("dev.zh.conllu"),
        "--dev-target",
        SAMPLE.resolve("dev.en.txt"));
  }

  private static String whole(Path model) {
    return Model.load(model).manifest().toJson();
  }

  private static Process start(String shellPrefix, Object... arguments) throws IOException {
    Stream<Object> java =
        Stream.of(
            "bash",
            "-c",
            shellPrefix + "exec \"$@\"",
            "bash",
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(
            Stream.concat(java, Stream.of(arguments)).map(String::valueOf).toList())
        .redirectErrorStream(true)
        .start();
  }

  /** Kills a command a random moment after it has printed a line that starts in some way. */
  private void kill(String after, Object... arguments) throws IOException, InterruptedException {
    Process process = start("", arguments);
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.lines().anyMatch(line -> line.startsWith(after)))
          .as("the line " + after)
          .isTrue();
      process.waitFor(random.nextInt(300), TimeUnit.MILLISECONDS);
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  /** Runs a command that can write no file beyond one kilobyte, as if the disk filled up there. */
  private static void starve(Object... arguments) throws IOException, InterruptedException {
    Process process = start("ulimit -f 1; ", arguments);
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(out).isNotZero();
    assertThat(out).contains("File too large").doesNotContain("\tat ", "internal error");
  }

  @Test
  void trainingLeavesTheEarlierModelOrTheFinishedOneAndResumes() throws Exception {
    String earlier = whole(model);
    Run.of(trainingAndTuning(directory.resolve("undisturbed"))).lines();
    String finished = whole(directory.resolve("undisturbed"));

    starve(trainingAndTuning(model));
    assertThat(whole(model)).isEqualTo(earlier);
    for (String stage : List.of("Reading", "Reading", "Tuning, round 0")) {
      kill(stage, trainingAndTuning(model));
      assertThat(whole(model)).isEqualTo(earlier);
    }

    assertThat(Run.of(trainingAndTuning(model)).err()).contains("Resuming: the stage 'rules'");
    assertThat(whole(model)).isEqualTo(finished);
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("model", "undisturbed");
  }

  /** The property {@code metataxis.kills} sets how often each of the three commands is killed. */
  @ParameterizedTest
  @ValueSource(strings = {"train", "parser", "translate"})
  void aRerunAfterAKillAtAnyMomentGivesTheSameBytes(String command) throws Exception {
    Path in = Files.createDirectory(directory.resolve("documents"));
    List<String> sentences =
        List.of(Files.readString(SAMPLE.resolve("train.zh.conllu")).split("(?<=\n\n)"));
    for (int file = 0; file < 40; file++) {
      Files.writeString(
          in.resolve(file + ".conllu"),
          String.join("", sentences.subList(10 * file, 10 * file + 10)));
    }
    Function<Path, Object[]> arguments =
        out ->
            switch (command) {
              case "train" -> training(out);
              case "parser" ->
                  new Object[] {
                    "parser",
                    "train",
                    "--language",
                    "zh",
                    "--treebank",
                    SAMPLE.resolve("dev.zh.conllu"),
                    "--out",
                    out
                  };
              default -> new Object[] {"translate", model, in, "--out", out};
            };
    long begun = System.nanoTime();
    Process undisturbed = start("", arguments.apply(directory.resolve("undisturbed")));
    undisturbed.getInputStream().readAllBytes();
    assertThat(undisturbed.waitFor()).isZero();
    long nanos = System.nanoTime() - begun;

    for (int kill = 0; kill < Integer.getInteger("metataxis.kills", 2); kill++) {
      Path out = directory.resolve("killed" + kill);
      Process process = start("", arguments.apply(out));
      process.waitFor((long) (nanos * random.nextDouble(0.2, 1)), TimeUnit.NANOSECONDS);
      process.destroyForcibly().waitFor();
      Run.of(arguments.apply(out)).lines();

      assertThat(visibleFiles(out))
          .isNotEmpty()
          .isEqualTo(visibleFiles(directory.resolve("undisturbed")));
    }
  }

  private static Map<String, String> visibleFiles(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : folder.toFile().list((parent, name) -> !name.startsWith("."))) {
      files.put(name, Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1));
    }
    return files;
  }

  @Test
  void tuningLeavesTheOldWeightsOrTheNew() throws Exception {
    Object[] tuning = {
      "tune",
      model,
      "--source",
      SAMPLE.resolve("dev.zh.conllu"),
      "--reference",
      SAMPLE.resolve("dev.en.txt")
    };
    String untuned = whole(model);
    Run.of(tuning).lines();
    String tuned = whole(model);
    assertThat(tuned).isNotEqualTo(untuned);

    Files.writeString(model.resolve(Manifest.FILE), untuned);
    starve(tuning);
    assertThat(whole(model)).isEqualTo(untuned);
    for (int round = 0; round < 3; round++) {
      Files.writeString(model.resolve(Manifest.FILE), untuned);
      kill("Round " + round, tuning);
      assertThat(whole(model)).isIn(untuned, tuned);
    }
  }

  @Test
  void translatingLeavesEachOutputOldOrWhole() throws Exception {
    Path in = Files.createDirectory(directory.resolve("in"));
    Path out = Files.createDirectory(directory.resolve("out"));
    for (int i = 0; i < 12; i++) {
      Files.copy(SAMPLE.resolve("train.zh.conllu"), in.resolve(i + ".conllu"));
      Files.writeString(out.resolve(i + ".txt"), "old");
    }
    String expected = Run.of("translate", model, in.resolve("0.conllu")).out();
    Object[] folder = {"translate", model, in, "--out", out};
    Object[] file = {"translate", model, in.resolve("0.conllu"), "--out", out.resolve("0.txt")};

    starve(folder);
    starve(file);
    for (int kill = 0; kill < KILLS; kill++) {
      kill("Translating", kill % 2 == 0 ? file : folder);
      for (int i = 0; i < 12; i++) {
        assertThat(Files.readString(out.resolve(i + ".txt"))).isIn("old", expected);
      }
    }

    Run.of(folder).lines();
    Run.of(file).lines();
    assertThat(out.toFile().listFiles(entry -> !entry.getName().equals(".metataxis-journal")))
        .hasSize(12)
        .allSatisfy(
            output -> assertThat(output).content(StandardCharsets.UTF_8).isEqualTo(expected));
  }
}
