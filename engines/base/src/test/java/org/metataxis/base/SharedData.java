package org.metataxis.base;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the real corpora and the peers' outputs, which are not part of the project. */
public final class SharedData {
  private SharedData() {}

  /** Returns a file of the shared folder, or skips the calling test if it is absent. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("metataxis.shared", "../shared"), name);
    assumeTrue(Files.exists(file), () -> "Skipped: " + file + " is absent");
    return file;
  }
}
