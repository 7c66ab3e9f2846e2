package org.metataxis.base.storage;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.text.BadInputException;

class InputFilesTest {
  @TempDir Path folder;

  @Test
  void anInputIsRefusedUnderEveryNameAndACopyIsNot() throws IOException {
    Path input =
        Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a.md"), "a");
    List<Path> names =
        List.of(
            input,
            folder.resolve("in/../in/a.md"),
            folder.resolve("missing/../in/a.md"),
            Files.createLink(folder.resolve("hard"), input),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createSymbolicLink(folder.resolve("door"), folder.resolve("in")).resolve("a.md"));
    Path copy = Files.copy(input, folder.resolve("copy"));
    for (InputFiles inputs : List.of(InputFiles.of(input), InputFiles.of(folder.resolve("door")))) {
      for (Path name : names) {
        assertThatThrownBy(() -> inputs.requireOther(name))
            .isInstanceOf(BadInputException.class)
            .hasMessageContainingAll(name.toString(), "is an input");
      }
      assertThatCode(() -> inputs.requireOther(copy)).doesNotThrowAnyException();
    }
  }
}
