package org.metataxis.core.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LengthFitTest {
  private final Random random = new Random(1);
  private final int[] source = random.ints(1000, 5, 200).toArray();
  private final int[] target =
      Arrays.stream(source).map(length -> (int) (length * random.nextDouble(1.1, 1.5))).toArray();

  @Test
  void translationsThatAreAllLongerStillFit() {
    assertThat(new LengthFit(source, target).unrelated().stream()).isEmpty();
  }

  @Test
  void aStretchThatSlippedByOneLineIsFoundToWithinTenLines() {
    System.arraycopy(target, 301, target, 300, 200);

    BitSet found = new LengthFit(source, target).unrelated();

    assertThat(found.get(310, 490).cardinality()).isEqualTo(180);
    assertThat(found.stream()).allMatch(pair -> pair >= 290 && pair < 510);
  }

  @Test
  void lengthsThatHardlyVaryProveNothing() {
    LengthFit fit =
        new LengthFit(random.ints(1000, 38, 42).toArray(), random.ints(1000, 38, 42).toArray());

    assertThat(fit.unrelated().stream()).isEmpty();
  }
}
