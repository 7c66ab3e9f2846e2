package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;

/**
 * Floors for the two features that the sample is too small to switch on. In this made-up text a cue
 * decides the translation of the word two places on. Both cues translate alike, so the language
 * model cannot tell, and phrases are held to two words, so no rule can.
 */
class ContextFloorsTest {
  private static final List<Example> TRAINING = examples(1, 1500);
  private static final List<Example> HELD_OUT = examples(2, 100);

  /** The held-out sentences that must be wholly right. A guess gets about half of them. */
  private static final int FLOOR = 95;

  @TempDir Path folder;

  private record Example(String source, String target) {}

  private static List<Example> examples(int seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> example(random.nextBoolean(), (char) ('a' + random.nextInt(20))))
        .limit(count)
        .toList();
  }

  private static Example example(boolean river, char filler) {
    return river
        ? new Example("river s" + filler + " bank", "das t" + filler + " ufer")
        : new Example("money s" + filler + " bank", "das t" + filler + " konto");
  }

  private long rightWith(String... options) throws IOException {
    Path model = folder.resolve("model");
    List<Object> training =
        new ArrayList<>(List.of("--model", "mebtg", "--no-tune", "--tokenized"));
    training.addAll(List.of("--source", write("en", TRAINING, Example::source)));
    training.addAll(List.of("--target", write("de", TRAINING, Example::target)));
    training.addAll(List.of("--alignment", write("links", TRAINING, example -> "0-0 1-1 2-2")));
    training.addAll(List.of("--option", "phrase-length=2"));
    Stream.of(options).forEach(option -> training.addAll(List.of("--option", option)));
    Run.training(model, training.toArray()).lines();

    Path input = write("held-out", HELD_OUT, Example::source);
    List<String> found =
        Run.of("translate", model, input, "--tokenized", "--no-memory", "--format", "tokens")
            .lines();
    return IntStream.range(0, HELD_OUT.size())
        .filter(i -> found.get(i).equals(HELD_OUT.get(i).target()))
        .count();
  }

  private Path write(String name, List<Example> examples, Function<Example, String> line)
      throws IOException {
    return Files.write(folder.resolve(name), examples.stream().map(line).toList());
  }

  @Test
  void theContextLexiconFollowsTheCue() throws IOException {
    assertThat(rightWith("lexicon-min-words=0", "neural=false")).isGreaterThanOrEqualTo(FLOOR);
  }

  @Test
  void theNeuralModelFollowsTheCue() throws IOException {
    assertThat(rightWith("neural-min-words=0", "neural-epochs=12", "context-lexicon=false"))
        .isGreaterThanOrEqualTo(FLOOR);
  }

  @Test
  void whileBothAreSilentTheModelOnlyGuesses() throws IOException {
    assertThat(rightWith()).isBetween(30L, 70L);
  }
}
