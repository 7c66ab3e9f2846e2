package org.metataxis.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.metataxis.core.io.ParallelText;

/** The bundled corpus, unpacked on demand into a directory. */
record Sample(Path directory) {

  /** Returns a file such as {@code train.zh.conllu}. */
  Path file(String name) throws IOException {
    Path file = directory.resolve(name);
    try (InputStream bundled = Sample.class.getResourceAsStream("sample/" + name)) {
      Files.copy(Objects.requireNonNull(bundled, name), file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  /** Returns {@code train} or {@code dev}, with all its trees. */
  ParallelText part(String name) throws IOException {
    return ParallelText.of(file(name + ".zh.conllu"), file(name + ".en.conllu"))
        .withSourceTrees(file(name + ".zh.penn"));
  }
}
