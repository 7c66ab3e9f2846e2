package org.metataxis.cli.console;

import java.nio.file.Path;
import org.metataxis.core.work.Progress;

/** Progress as the user sees it on standard error. */
public sealed interface Display extends Progress permits BarDisplay, LineDisplay {

  /** Ends the current stage, if there is one, so that other output starts on a clean line. */
  void end();

  @Override
  default void fail(Path document, Exception cause) {
    String message = Failure.of(cause).message();
    note(
        "metataxis: "
            + (message.startsWith(document.toString()) ? message : document + ": " + message));
  }

  @Override
  default void warn(String message) {
    note("warning: " + message);
  }
}
