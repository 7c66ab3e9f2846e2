package org.metataxis.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedOutputTest {
  @Test
  void onlyACommitChangesTheDestination(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old");
    try (StagedOutput output = StagedOutput.beside(file)) {
      Files.writeString(output.path(), "half");
    }
    assertThat(file).hasContent("old");
    try (StagedOutput output = StagedOutput.beside(file)) {
      Files.writeString(output.path(), "new");
      assertThat(file).hasContent("old");
      output.commit();
    }
    assertThat(file).hasContent("new");
    assertThat(directory.toFile().list()).containsExactly("out");
  }
}
