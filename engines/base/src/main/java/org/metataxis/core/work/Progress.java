package org.metataxis.core.work;

import java.nio.file.Path;

/** Hears what a long job is doing. Its methods may be called from any thread. */
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = new Progress() {};

  /** Starts a stage of {@code total} items, or of unknown length if 0, and ends the one before. */
  default void begin(String stage, long total) {}

  /** Counts finished items of the current stage. */
  default void advance(long units) {}

  /** Reports a result along the way, such as a tuning round's score. */
  default void note(String message) {}

  /** Reports something that the user should look at. */
  default void warn(String message) {}

  /** Reports a document of a collection that gets no output, while the others go on. */
  default void fail(Path document, Exception cause) {
    warn(document + " is not translated: " + cause.getMessage());
  }
}
