package org.metataxis.server.service;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.metataxis.server.http.Refusal;

/** Lets so many translations run at once, and so many more wait their turn, each for a time. */
public final class Lane {
  private final String name;
  private final int capacity;
  private final Duration time;
  private final Semaphore turns;
  private int admitted;
  private boolean closed;

  Lane(String name, int running, int waiting, Duration time) {
    this.name = name;
    this.capacity = running + waiting;
    this.time = time;
    this.turns = new Semaphore(running, true);
  }

  /** A place in the lane, which is given up by running. */
  final class Ticket {
    private final Instant deadline = Instant.now().plus(time);

    /** Waits for its turn, and does work that stops at the deadline that it is given. */
    <T> T run(Function<Instant, T> work) {
      try {
        long patience = Duration.between(Instant.now(), deadline).toMillis();
        if (!turns.tryAcquire(patience, TimeUnit.MILLISECONDS)) {
          throw late();
        }
        try {
          return work.apply(deadline);
        } finally {
          turns.release();
        }
      } catch (CancellationException e) {
        throw late();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw stopping();
      } finally {
        leave();
      }
    }
  }

  /** Gives a place, or refuses at once. */
  synchronized Ticket admit() {
    if (closed) {
      throw stopping();
    }
    if (admitted == capacity) {
      throw Refusal.tooMany("Too many " + name + " are waiting. Try again soon");
    }
    admitted++;
    return new Ticket();
  }

  private synchronized void leave() {
    admitted--;
    notifyAll();
  }

  /** Returns what the lane is for, such as {@code files}. */
  public String name() {
    return name;
  }

  /** Returns how many translations are running or waiting. */
  public synchronized int load() {
    return admitted;
  }

  int capacity() {
    return capacity;
  }

  synchronized void close() {
    closed = true;
  }

  synchronized void awaitEmpty() throws InterruptedException {
    while (admitted > 0) {
      wait();
    }
  }

  private Refusal late() {
    return Refusal.unavailable(
        "The translation was not done within the limit of "
            + time.toSeconds()
            + " s. Send less at a time");
  }

  private static Refusal stopping() {
    return Refusal.unavailable("The server is stopping");
  }
}
