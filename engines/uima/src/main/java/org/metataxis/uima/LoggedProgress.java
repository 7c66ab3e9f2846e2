package org.metataxis.uima;

import java.util.function.Consumer;
import org.apache.uima.util.Logger;
import org.metataxis.core.work.Progress;

/** Passes progress on to a component's log. */
record LoggedProgress(Consumer<String> notes, Consumer<String> warnings) implements Progress {
  static LoggedProgress of(Logger log) {
    return new LoggedProgress(note -> log.info("{}", note), warning -> log.warn("{}", warning));
  }

  @Override
  public void begin(String stage, long total) {
    notes.accept(stage);
  }

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  @Override
  public void warn(String message) {
    warnings.accept(message);
  }
}
