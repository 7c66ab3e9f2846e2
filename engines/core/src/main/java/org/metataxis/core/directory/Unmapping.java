package org.metataxis.core.directory;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Windows neither renames nor deletes what is mapped, and Java unmaps a file only once it has
 * collected the buffer. So such a step is tried again after a collection.
 */
final class Unmapping {
  private static final int ATTEMPTS = 6;
  private static final long FIRST_PAUSE_MILLIS = 20;

  private Unmapping() {}

  /** A rename or a deletion. */
  interface Step {
    void run() throws IOException;
  }

  static void insist(Step step) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        if (attempt == ATTEMPTS || e instanceof NoSuchFileException) {
          throw e;
        }
        System.gc();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << attempt));
      }
    }
  }
}
