package org.metataxis.base.threads;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the users of something shared, and frees it when the last one leaves. Its creator is the
 * first. Safe to share among threads.
 */
public final class UseCount {
  private final AtomicInteger users = new AtomicInteger(1);
  private final Runnable free;

  /** Takes what to do when no user is left. */
  public UseCount(Runnable free) {
    this.free = free;
  }

  /** Adds a user, unless the last one has left. */
  public boolean tryAcquire() {
    return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  /** Takes away a user. */
  public void release() {
    if (users.decrementAndGet() == 0) {
      free.run();
    }
  }
}
