package org.metataxis.core.directory;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * On Windows, a virus scanner or a translation that is just ending may hold a file for a moment. So
 * a rename or a deletion is tried a few times.
 */
final class FileRetries {
  private static final int ATTEMPTS = 6;
  private static final long FIRST_PAUSE_MILLIS = 20;

  private FileRetries() {}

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

        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << attempt));
      }
    }
  }
}
