package org.metataxis.base.threads;

import java.io.Flushable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Maps a stream of items on several threads and delivers the results in order, with memory that
 * does not grow with the stream. Reading has its own thread, so a result is delivered even while
 * the next item is awaited.
 */
public final class OrderedPool {
  /** How far each thread may run ahead of a slow item. */
  private static final int ITEMS_PER_THREAD = 64;

  private OrderedPool() {}

  /** Yields the items. */
  public interface Source<I> {
    /** Passes each item on. */
    void forEach(Consumer<I> action) throws IOException;
  }

  /** Takes the results, on the caller's thread. */
  public interface Sink<O> {
    /** Takes the next result. */
    void accept(O result) throws IOException;
  }

  /**
   * Maps all items. A failure is thrown after the results before it have been delivered.
   *
   * @param newMapper called once by each thread
   * @param idle flushed whenever the next result has to be waited for
   */
  public static <I, O> void map(
      int threads,
      Source<I> source,
      Supplier<Function<I, O>> newMapper,
      Sink<O> sink,
      Flushable idle)
      throws IOException {
    ThreadFactory daemons =
        job -> {
          Thread thread = new Thread(job, "metataxis");
          thread.setDaemon(true);
          return thread;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads + 1, daemons);
    ThreadLocal<Function<I, O>> mapper = ThreadLocal.withInitial(newMapper);
    BlockingQueue<Future<Optional<O>>> pending =
        new ArrayBlockingQueue<>(threads * ITEMS_PER_THREAD);
    Consumer<I> submit =
        item -> put(pending, pool.submit(() -> Optional.of(mapper.get().apply(item))));
    try {
      pool.execute(() -> read(source, submit, pending));
      while (true) {
        Future<Optional<O>> next = pending.peek();
        if (next == null || !next.isDone()) {
          idle.flush();
        }
        Optional<O> result = pending.take().get();
        if (result.isEmpty()) {
          return;
        }
        sink.accept(result.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a result");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      pending.clear();
    }
  }

  /** Submits every item, then queues the end: an empty result, or the failure to read on. */
  private static <I, O> void read(
      Source<I> source, Consumer<I> submit, BlockingQueue<Future<Optional<O>>> pending) {
    CompletableFuture<Optional<O>> end = new CompletableFuture<>();
    try {
      source.forEach(submit);
      end.complete(Optional.empty());
    } catch (IOException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
    put(pending, end);
  }

  private static <T> void put(BlockingQueue<T> queue, T element) {
    try {
      queue.put(element);
    } catch (InterruptedException e) {
      // Nobody waits for results any more. The pool rejects the next item, which ends the reading.
      Thread.currentThread().interrupt();
    }
  }
}
