package org.metataxis.base.storage;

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

  @Test
  void aLeftoverIsRemovedUnlessItsWriterHoldsIt(@TempDir Path directory) throws IOException {
    // No process here has this id, as if the writers ran on another machine.
    String name = ".metataxis-999999999999-%s.partial";
    Path abandoned = Files.createFile(directory.resolve(name.formatted("dead")));
    try (StagedOutput elsewhere =
            StagedOutput.beside(directory.resolve("a"), name.formatted("live"));
        StagedOutput here = StagedOutput.beside(directory.resolve("b"))) {
      here.removeAbandoned();

      assertThat(abandoned).doesNotExist();
      assertThat(elsewhere.path()).exists();
    }
  }
}
