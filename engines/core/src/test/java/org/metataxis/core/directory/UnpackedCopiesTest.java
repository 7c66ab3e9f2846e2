package org.metataxis.core.directory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackedCopiesTest {
  private static final List<String> FILES = List.of("parser.json", "parser.weights");

  @TempDir Path root;
  private final List<String> opened = new ArrayList<>();

  private Path unpack(String version) throws IOException {
    return new UnpackedCopies(root)
        .directory(
            FILES,
            name -> {
              opened.add(name);
              return new ByteArrayInputStream((name + version).getBytes(StandardCharsets.UTF_8));
            });
  }

  @Test
  void theSameFolderIsUnpackedOnceAndAnotherBesideIt() throws IOException {
    Path first = unpack("1");
    assertThat(unpack("1")).isEqualTo(first);
    assertThat(opened).containsOnlyOnce("parser.weights");

    assertThat(unpack("2").resolve("parser.weights")).hasContent("parser.weights2");
    assertThat(first.resolve("parser.weights")).hasContent("parser.weights1");
  }

  @Test
  void aFileThatWasCleanedAwayComesBack() throws IOException {
    Files.delete(unpack("1").resolve("parser.weights"));
    assertThat(unpack("1").resolve("parser.weights")).hasContent("parser.weights1");
  }
}
