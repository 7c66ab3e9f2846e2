package org.metataxis.files.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.storage.StagedOutput;

class JournalTest {
  private static final Path OUTPUT = Path.of("a 100% odd name.txt");

  @TempDir Path out;
  private Path input;

  @BeforeEach
  void translateOnce(@TempDir Path in) throws IOException {
    input = Files.writeString(in.resolve("a.txt"), "cat");
    try (Journal journal = Journal.open(out, "settings");
        StagedOutput output = journal.begin(OUTPUT)) {
      Files.writeString(output.path(), "Katze");
      output.commit();
      journal.done(OUTPUT, journal.stamp(input, List.of()));
    }
  }

  private boolean isDone(String settings) throws IOException {
    try (Journal journal = Journal.open(out, settings)) {
      return journal.isDone(OUTPUT, journal.stamp(input, List.of()));
    }
  }

  @Test
  void anOutputIsDoneOnlyForItsSettingsAndItsInput() throws IOException {
    assertThat(isDone("others")).isFalse();
    assertThat(isDone("settings")).isTrue();
    Files.writeString(input, "dog");
    assertThat(isDone("settings")).isFalse();
  }

  @Test
  void aDeletedOutputIsNotDone() throws IOException {
    Files.delete(out.resolve(OUTPUT));

    assertThat(isDone("settings")).isFalse();
  }

  @Test
  void anOutputThatWasBegunAgainIsNotDoneAndItsHalfIsRemoved() throws IOException {
    Path half;
    try (Journal journal = Journal.open(out, "settings")) {
      half = Files.writeString(journal.begin(OUTPUT).path(), "Kat");
    }

    assertThat(isDone("settings")).isFalse();
    assertThat(half).doesNotExist();
    assertThat(out.resolve(OUTPUT)).hasContent("Katze");
  }
}
