package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.ReplaceableModel;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;

/** A model is replaced, closed and unmapped while it translates. */
class ModelReplacementTest {
  private static final int THREADS = 4;
  private static final String TEXT = "one two\n\nthree one\n\ntwo three\n\n".repeat(10);

  @TempDir Path folder;

  private Path directory() {
    return folder.resolve("model");
  }

  /** Trains a model that puts a mark before every word. */
  private void train(String mark) {
    Trainer trainer =
        new Trainer(TrainingOptions.of("hiero", "en", "de").withThreads(1), Progress.SILENT);
    for (String word : List.of("one", "two", "three")) {
      trainer.add(
          new SentencePair(
              AnalyzedSentence.of(List.of(word)), AnalyzedSentence.of(List.of(mark + word)), null),
          word);
    }
    trainer.train(directory()).close();
  }

  private static String marked(String mark) {
    return TEXT.replaceAll("\\b(?=\\w)", mark);
  }

  @Test
  void eachResultIsWhollyOneModelsWhileFourThreadsTranslate() throws Exception {
    List<String> marks = List.of("a", "b", "c", "d");
    train(marks.get(0));
    BlockingQueue<String> results = new LinkedBlockingQueue<>();
    Set<String> seen = new HashSet<>();
    AtomicBoolean done = new AtomicBoolean();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try (ReplaceableModel current = ReplaceableModel.load(directory().toString())) {
      List<Future<?>> running = new ArrayList<>();
      for (int thread = 0; thread < THREADS; thread++) {
        running.add(
            threads.submit(
                () -> {
                  while (!done.get()) {
                    try (Model model = current.acquire()) {
                      results.add(model.translator().translate(TEXT).text());
                    }
                  }
                }));
      }
      for (String mark : marks) {
        if (!seen.isEmpty()) {
          train(mark);
          assertThat(current.refresh()).isTrue();
        }
        assertThat(current.refresh()).isFalse();
        while (!seen.contains(marked(mark))) {
          String result = results.poll(1, TimeUnit.MINUTES);
          assertThat(result).isIn(marks.stream().map(ModelReplacementTest::marked).toList());
          seen.add(result);
        }
      }
      done.set(true);
      for (Future<?> thread : running) {
        thread.get();
      }
    } finally {
      done.set(true);
      threads.shutdown();
    }
    seen.addAll(results);
    assertThat(seen)
        .containsExactlyInAnyOrderElementsOf(
            marks.stream().map(ModelReplacementTest::marked).toList());
  }

  @Test
  void aDamagedModelIsRefusedAndTheOldOneServesOn() throws IOException {
    train("a");
    try (ReplaceableModel current = ReplaceableModel.load(directory().toString())) {
      train("b");
      Files.delete(directory().resolve("words.lm"));
      assertThatThrownBy(current::refresh)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("words.lm");
      try (Model model = current.acquire()) {
        assertThat(model.translator().translate(TEXT).text()).isEqualTo(marked("a"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "words.lm, 1",
    "words.lm, -1",
    "phrase.table, 0",
    "phrase.table, 1",
    "phrase.table, -1"
  })
  @EnabledOnOs(OS.LINUX)
  void aFileThatIsOverwrittenInPlaceEndsTranslation(String name, byte filler) throws IOException {
    train("a");
    Path file = directory().resolve(name);
    FileTime trained = Files.getLastModifiedTime(file);
    try (Model model = Model.load(directory())) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(trained.toMillis() - 10_000));
      assertThat(model.translator().translate("one two").text()).isEqualTo("aone atwo");
      byte[] other = new byte[(int) Files.size(file)];
      Arrays.fill(other, filler);
      Files.write(file, other, StandardOpenOption.WRITE);

      assertThatThrownBy(() -> model.translator().translate("two three one"))
          .hasMessageContainingAll(name, "was changed");
      Path text = Files.writeString(folder.resolve("a.txt"), TEXT);
      assertThatThrownBy(
              () -> model.translator().translateAll(List.of(text), folder.resolve("out")))
          .hasMessageContaining("was changed");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLastUserUnmapsTheFilesAndTrainingLeavesNoneMapped() throws IOException {
    train("a");
    Path maps = Path.of("/proc/self/maps");
    String place = folder.toRealPath().toString();
    assertThat(Files.readString(maps)).doesNotContain(place);
    Model held;
    try (ReplaceableModel current = ReplaceableModel.load(directory().toString())) {
      held = current.acquire();
    }
    TextTranslator translator = held.translator();
    assertThat(translator.translate("one two").text()).isEqualTo("aone atwo");
    assertThat(Files.readString(maps)).contains(place);

    held.close();
    held.close();

    assertThat(Files.readString(maps)).doesNotContain(place);
    assertThatThrownBy(() -> translator.translate("one two"))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> held.rulesFor("one")).isInstanceOf(IllegalStateException.class);
  }
}
