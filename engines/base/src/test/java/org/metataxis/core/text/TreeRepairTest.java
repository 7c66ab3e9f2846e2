package org.metataxis.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeRepairTest {
  private static TreeRepair repair(int... heads) {
    return TreeRepair.of(heads, Collections.nCopies(heads.length, "r"));
  }

  @Test
  void anyArcsBecomeATreeThatNeedsNoFurtherRepair() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      int size = 1 + random.nextInt(9);
      int[] heads = random.ints(size, -2, size).toArray();
      TreeRepair first = repair(heads);
      int[] mended = IntStream.range(0, size).map(first.tree()::head).toArray();
      assertThat(first.kinds().isEmpty()).isEqualTo(Arrays.equals(heads, mended));
      assertThat(repair(mended).kinds()).isEmpty();
    }
  }

  @Test
  void liftsACrossingArcNoFurtherThanNeeded() {
    TreeRepair repair = repair(3, 2, 4, 2, -1);
    assertThat(repair.kinds()).containsExactly(TreeRepair.Kind.CROSSING_ARCS);
    assertThat(IntStream.range(0, 5).map(repair.tree()::head)).containsExactly(2, 2, 4, 2, -1);
  }

  @Test
  void aVeryLongCycleNeedsNoStack() {
    int size = 200_000;
    int[] heads = IntStream.range(0, size).map(word -> (word + 2) % size).toArray();
    assertThat(repair(heads).tree().size()).isEqualTo(size);
  }
}
