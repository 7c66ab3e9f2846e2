package org.metataxis.base.threads;

import java.util.concurrent.CancellationException;

/** Tells long work whether its result is still wanted. Any thread may ask. */
@FunctionalInterface
public interface Cancellation {
  /** Lets all work finish. */
  Cancellation NEVER = () -> false;

  /** Tells whether the work should stop. */
  boolean isRequested();

  /** Stops the work, if it should, with a {@link CancellationException}. */
  default void check() {
    if (isRequested()) {
      throw new CancellationException("The translation was cancelled, or its deadline has passed");
    }
  }
}
