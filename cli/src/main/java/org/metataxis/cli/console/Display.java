package org.metataxis.cli.console;

import org.metataxis.core.work.Progress;

/** Progress as the user sees it on standard error. */
public sealed interface Display extends Progress permits BarDisplay, LineDisplay {

  /** Ends the current stage, if there is one, so that other output starts on a clean line. */
  void end();

  @Override
  default void warn(String message) {
    note("warning: " + message);
  }
}
