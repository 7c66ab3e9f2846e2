package org.metataxis.uima;

import org.apache.uima.util.Logger;
import org.metataxis.core.work.Progress;

/** Passes the progress of training on to a component's log. */
record LoggedProgress(Logger log) implements Progress {
  @Override
  public void begin(String stage, long total) {
    log.info("{}", stage);
  }

  @Override
  public void note(String message) {
    log.info("{}", message);
  }

  @Override
  public void warn(String message) {
    log.warn("{}", message);
  }
}
