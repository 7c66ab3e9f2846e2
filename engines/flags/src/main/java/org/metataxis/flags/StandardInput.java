package org.metataxis.flags;

import java.nio.file.Path;

/** The dash that stands for standard input in place of a file. */
public final class StandardInput {
  public static final Path NAME = Path.of("-");

  private StandardInput() {}

  /** Returns a path that can be opened, for a reader that takes no stream. */
  public static Path asFile(Path file) {
    return file.equals(NAME) ? Path.of("/dev/stdin") : file;
  }
}
