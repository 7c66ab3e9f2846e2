package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.work.Progress;

/** Training from what a user has: several files, no development set, no choice of a model. */
class OwnTextTest {
  private static final int SENTENCES = 2100;

  @TempDir Path folder;

  private Run train(String name, Object... input) {
    return Run.training(folder.resolve(name), input);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String manifest(String name) throws IOException {
    return Files.readString(folder.resolve(name).resolve("manifest.json"));
  }

  /** Distinct sentences, each twice, whose translations vary so that tuning has something to do. */
  private Path corpus() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < SENTENCES; i++) {
      List<String> words =
          Stream.of(i % 13, i / 13 % 13, i / 169, random.nextInt(13))
              .map(letter -> Character.toString('a' + letter))
              .toList();
      text.append(words.stream().map(word -> "s" + word).collect(Collectors.joining(" ")));
      text.append('\t');
      words.forEach(
          word -> text.append(random.nextInt(3) == 0 ? "der t" : "t").append(word).append(' '));
      text.append('\n');
    }
    return write("large.tsv", text.toString().repeat(2));
  }

  @Test
  void corporaAndSeparateFilesAddUpAndAreTunedOnACatalog() throws IOException {
    Path catalog =
        write(
            "a.po", "msgid \"the cat\\n\"\nmsgstr \"die Katze\\n\"\n\nmsgid \"x\"\nmsgstr \"\"\n");
    Path tables = Files.createDirectory(folder.resolve("tables"));
    write("tables/a.tsv", "the dog\tder Hund\n");
    Run run =
        train(
            "model",
            "--corpus",
            catalog,
            tables,
            "--corpus",
            catalog,
            "--dev-corpus",
            catalog,
            "--source",
            write("en.txt", "the house\n"),
            "--target",
            write("de.txt", "das Haus\n"));

    run.lines();
    assertThat(run.err())
        .contains(
            "Training hiero, because the source has no trees",
            "1 empty entry, 1 duplicate file",
            "Tuned to");
    assertThat(
            Run.withInput(
                    "the cat\nthe dog\nthe house\n",
                    "translate",
                    folder.resolve("model"),
                    "--lines",
                    "--format",
                    "tokens")
                .lines())
        .containsExactly("die katze", "der hund", "das haus");
    train("model", "--corpus", catalog, "--dev-corpus", catalog, "--no-tune")
        .assertRefused("--no-tune");
  }

  @Test
  void constituentsAreUsedOnlyIfAllTheTextHasThem() throws IOException {
    Path trees = write("en.penn", "(ROOT (NP (DT the) (NN cat)))\n");
    Path target = write("de.txt", "die Katze\n");

    assertThat(train("a", "--source", trees, "--target", target).err())
        .contains("Training cons2str, because", "Not tuning", "Trained");
    assertThat(
            train(
                    "b",
                    "--source",
                    trees,
                    "--target",
                    target,
                    "--corpus",
                    write("a.tsv", "a dog\tein Hund\n"))
                .err())
        .contains("Training hiero, because only part", "Trained");
  }

  @Test
  void aHeldOutPartChangesOnlyTheWeightsWhateverTheThreadsAndInterruptions() throws IOException {
    Path corpus = corpus();
    Run tuned = train("tuned", "--corpus", corpus, "--threads", 2);
    tuned.lines();
    Matcher sizes =
        Pattern.compile("trial model on (\\d+) pairs, to tune on 210 ").matcher(tuned.err());
    assertThat(sizes.find()).as(tuned.err()).isTrue();
    assertThat(Integer.parseInt(sizes.group(1))).isEqualTo(2 * (SENTENCES - 210));

    assertThat(train("plain", "--corpus", corpus, "--no-tune").err()).doesNotContain("trial");
    String weights = "(?s)\"weights\"\\s*:.*?\"tagCounts\"";
    assertThat(manifest("tuned")).isNotEqualTo(manifest("plain"));
    assertThat(manifest("tuned").replaceFirst(weights, ""))
        .isEqualTo(manifest("plain").replaceFirst(weights, ""));

    Training training =
        Training.of(TrainingOptions.of("en", "de").withThreads(1))
            .withTuning(TuningOptions.defaults().withThreads(1))
            .on(ParallelText.of(corpus));
    Path resumed = folder.resolve("resumed");
    List<String> notes = new ArrayList<>();
    assertThatThrownBy(() -> training.withProgress(stoppingAt("Round 1", notes)).run(resumed))
        .hasMessage("stopped");
    assertThat(resumed).doesNotExist();
    training.withProgress(stoppingAt("never", notes)).run(resumed);
    assertThat(notes).contains("Resuming: the stage 'rules' is finished already");
    assertThat(manifest("resumed")).isEqualTo(manifest("tuned"));
  }

  private static Progress stoppingAt(String start, List<String> notes) {
    return new Progress() {
      @Override
      public void note(String message) {
        notes.add(message);
        if (message.startsWith(start)) {
          throw new IllegalStateException("stopped");
        }
      }
    };
  }
}
