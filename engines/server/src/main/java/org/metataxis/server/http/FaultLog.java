package org.metataxis.server.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.metataxis.base.storage.ChangedFileException;
import org.metataxis.core.work.Progress;

/** Reports the server's own faults without their messages, which may quote a user's text. */
public record FaultLog(Progress log) {
  /** Returns what the client is told of a failure, and logs it if it is not the client's fault. */
  public Refusal refusalFor(String work, Throwable failure) {
    Refusal refusal = Refusal.of(failure);
    if (refusal.status() == HttpStatus.INTERNAL_SERVER_ERROR_500) {
      log.warn(work + " failed: " + describe(failure));
    }
    return refusal;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      // These name a file and what the system said of it, such as that the disk is full.
      return failure.toString();
    }
    if (failure instanceof ChangedFileException) {
      return String.valueOf(failure.getMessage());
    }
    return Stream.of(failure.getStackTrace())
        .limit(3)
        .map(frame -> " at " + frame)
        .collect(Collectors.joining("", failure.getClass().getName(), ""));
  }
}
