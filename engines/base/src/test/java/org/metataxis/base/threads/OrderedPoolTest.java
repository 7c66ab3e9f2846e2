package org.metataxis.base.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.BadInputException;

class OrderedPoolTest {
  @Test
  void resultsKeepTheirOrderWhenAnEarlyItemFinishesLast() throws Exception {
    Semaphore secondDone = new Semaphore(0);
    List<Integer> results = new ArrayList<>();
    OrderedPool.<Integer, Integer>map(
        3,
        action -> IntStream.range(0, 1000).boxed().forEach(action),
        () ->
            item -> {
              if (item == 0) {
                secondDone.acquireUninterruptibly();
              } else if (item == 50) {
                secondDone.release();
              }
              return item;
            },
        results::add,
        () -> {});
    assertThat(results).isEqualTo(IntStream.range(0, 1000).boxed().toList());
  }

  @Test
  void aResultIsFlushedBeforeTheNextItemArrives() throws Exception {
    Semaphore flushed = new Semaphore(0);
    List<String> buffer = new ArrayList<>();
    List<String> seen = new ArrayList<>();
    OrderedPool.<String, String>map(
        2,
        action -> {
          for (String question : List.of("a", "b", "c")) {
            action.accept(question);
            flushed.acquireUninterruptibly();
          }
        },
        () -> item -> item + "!",
        buffer::add,
        () -> {
          seen.addAll(buffer);
          flushed.release(buffer.size());
          buffer.clear();
        });
    assertThat(seen).containsExactly("a!", "b!", "c!");
  }

  @Test
  void anEndlessInputIsReadOnlyALittleAheadOfTheOutput() {
    AtomicInteger read = new AtomicInteger();
    assertThatThrownBy(
            () ->
                OrderedPool.<Integer, Integer>map(
                    2,
                    action -> Stream.generate(read::incrementAndGet).forEach(action),
                    () -> item -> item,
                    result -> {
                      assertThat(read.get() - result).isLessThan(200);
                      if (result == 5000) {
                        throw new IOException("enough");
                      }
                    },
                    () -> {}))
        .hasMessage("enough");
  }

  @Test
  void aFaultInTheInputComesAfterTheResultsBeforeIt() {
    List<String> results = new ArrayList<>();
    assertThatThrownBy(
            () ->
                OrderedPool.<String, String>map(
                    2,
                    action -> {
                      action.accept("good");
                      throw new BadInputException("bad");
                    },
                    () -> item -> item,
                    results::add,
                    () -> {}))
        .isInstanceOf(BadInputException.class);
    assertThat(results).containsExactly("good");
  }
}
