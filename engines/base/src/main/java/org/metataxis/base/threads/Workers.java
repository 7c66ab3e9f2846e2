package org.metataxis.base.threads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs numbered tasks on a fixed number of threads, the caller's among them. */
public record Workers(int threads) {

  /** Checks that there is at least one thread. */
  public Workers {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
  }

  /** Returns one thread per processor. */
  public static Workers all() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** One of the numbered tasks, with the state of the thread that runs it. */
  @FunctionalInterface
  public interface Task<S> {
    /** Runs task {@code index}. */
    void run(S state, int index);
  }

  /** Runs tasks 0 to {@code count - 1}, in no fixed order, and rethrows the first failure. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, () -> task, IntConsumer::accept);
  }

  /**
   * Maps a list, keeping its order. The first item is done before the others begin, so a fault that
   * all items share is always reported for the first, whichever thread is quickest.
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> function) {
    if (items.isEmpty()) {
      return List.of();
    }
    List<R> results =
        new ArrayList<>(Collections.nCopies(items.size(), function.apply(items.get(0))));
    forEach(items.size() - 1, i -> results.set(i + 1, function.apply(items.get(i + 1))));
    return results;
  }

  /** Runs tasks that share a state per thread, and returns those states. */
  public <S> List<S> forEach(int count, Supplier<S> newState, Task<S> task) {
    AtomicInteger next = new AtomicInteger();
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Queue<S> states = new ConcurrentLinkedQueue<>();
    Runnable loop =
        () -> {
          try {
            S state = newState.get();
            states.add(state);
            for (int i = next.getAndIncrement();
                i < count && failures.isEmpty();
                i = next.getAndIncrement()) {
              task.run(state, i);
            }
          } catch (RuntimeException | Error e) {
            failures.add(e);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      others.add(CompletableFuture.runAsync(loop, job -> new Thread(job, "metataxis").start()));
    }
    loop.run();
    others.forEach(CompletableFuture::join);
    Throwable failure = failures.peek();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return List.copyOf(states);
  }
}
