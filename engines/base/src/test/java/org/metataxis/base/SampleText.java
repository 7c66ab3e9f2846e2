package org.metataxis.base;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the Chinese-English sample that the demo trains on, from any module of the checkout. */
public final class SampleText {
  private static final String FOLDER = "cli/src/main/resources/org/metataxis/cli/sample";

  /** The folder of files such as {@code train.zh.conllu}, as an absolute path. */
  public static final Path SAMPLE = above(Path.of("").toAbsolutePath());

  private SampleText() {}

  private static Path above(Path directory) {
    Path sample = directory.resolve(FOLDER);
    return Files.isDirectory(sample) ? sample : above(directory.getParent());
  }
}
