package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.core.engine.Manifest;

/** Training tells of the faults in a corpus that would spoil its model. */
class CorpusWarningsTest {
  private SmallModel model;

  @BeforeEach
  void start(@TempDir Path folder) {
    model = new SmallModel(folder);
  }

  /** Returns lines of random length, and as many whose words correspond. */
  private static List<List<String>> corpus(int size) {
    Random random = new Random(1);
    List<String> sources =
        Stream.generate(
                () ->
                    random
                        .ints(2 + random.nextInt(25), 0, 200)
                        .mapToObj(word -> "s" + (char) ('a' + word % 20) + (char) ('a' + word / 20))
                        .collect(Collectors.joining(" ")))
            .limit(size)
            .toList();
    return List.of(
        new ArrayList<>(sources),
        new ArrayList<>(sources.stream().map(line -> line.replaceAll("\\bs", "t")).toList()));
  }

  private Run trainOn(List<List<String>> corpus, Object... more) throws IOException {
    Run run =
        model.train(
            "xx",
            "yy",
            Stream.concat(
                    Stream.of(
                        "--model",
                        "mebtg",
                        "--strict",
                        "--option",
                        "phrase-length=1",
                        "--option",
                        "maxent-iterations=1",
                        "--source",
                        Files.write(model.folder().resolve("s"), corpus.get(0)),
                        "--target",
                        Files.write(model.folder().resolve("t"), corpus.get(1))),
                    Stream.of(more))
                .toArray());
    run.lines();
    return run;
  }

  @Test
  void aStretchThatHasSlippedIsNamedAndCanBeDropped() throws IOException {
    List<List<String>> corpus = corpus(600);
    assertThat(trainOn(corpus).err()).doesNotContain("warning");
    corpus.get(1).add(400, corpus.get(1).remove(200));

    Matcher range = Pattern.compile("line (\\d+) to line (\\d+)").matcher(trainOn(corpus).err());
    assertThat(range.find()).isTrue();
    assertThat(Integer.parseInt(range.group(1))).isBetween(190, 215);
    assertThat(Integer.parseInt(range.group(2))).isBetween(385, 410);
    assertThat(trainOn(corpus, "--option", "drop-bad-pairs=true").err()).contains("Dropped");
    assertThat(Manifest.read(model.directory()).sizes().get("pairs")).isBetween(380L, 420L);
  }

  @Test
  void copiesRepeatsAndASeenDevelopmentSetAreWarnedOf() throws IOException {
    List<List<String>> corpus = corpus(300);
    corpus.get(1).addAll(corpus.get(0));
    corpus.get(0).addAll(List.copyOf(corpus.get(0)));
    corpus.forEach(side -> side.addAll(Collections.nCopies(300, side.get(0) + " and so on")));

    assertThat(trainOn(corpus).err()).contains("are untranslated", "repeat one");
    Path seen = model.file("seen.tsv", "one two three four\teins zwei drei vier\n");
    assertThat(
            Run.training(model.folder().resolve("seen"), "--corpus", seen, "--dev-corpus", seen)
                .err())
        .contains("1 of 1 development sentences are in the training text");
  }
}
