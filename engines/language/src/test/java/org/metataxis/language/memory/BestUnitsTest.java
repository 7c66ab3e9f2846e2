package org.metataxis.language.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BestUnitsTest {
  @Test
  void keepsWhatSortingAllWouldPutFirst() {
    Random random = new Random(1);
    for (int size = 0; size < 40; size++) {
      int[] values = random.ints(size, 0, 9).toArray();
      BestUnits best = new BestUnits(5);
      IntStream.range(0, size)
          .filter(unit -> best.mayTake(values[unit]))
          .forEach(unit -> best.offer(unit, values[unit]));

      assertThat(best.units())
          .containsExactly(
              IntStream.range(0, size)
                  .boxed()
                  .sorted(
                      Comparator.<Integer>comparingInt(unit -> -values[unit])
                          .thenComparingInt(unit -> -unit))
                  .limit(5)
                  .toArray(Integer[]::new));
    }
  }
}
