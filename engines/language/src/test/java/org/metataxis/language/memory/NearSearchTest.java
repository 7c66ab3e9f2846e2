package org.metataxis.language.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearSearchTest {
  private static List<String> sentence(Random random) {
    return random
        .ints(3 + random.nextInt(12), 0, 400)
        .mapToObj(word -> "w" + word * word / 400)
        .toList();
  }

  private static int editDistance(int[] one, int[] other) {
    int[][] table = new int[one.length + 1][other.length + 1];
    for (int i = 0; i <= one.length; i++) {
      for (int j = 0; j <= other.length; j++) {
        table[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    table[i - 1][j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1),
                    1 + Math.min(table[i - 1][j], table[i][j - 1]));
      }
    }
    return table[one.length][other.length];
  }

  @Test
  void runsAreCommonAndInOrderAndTheSimilarityIsNeverAboveThatOfTheEditDistance() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int[] one = random.ints(1 + random.nextInt(12), 1, 6).toArray();
      int[] other = random.ints(1 + random.nextInt(12), 1, 6).toArray();
      Overlap overlap = Overlap.of(one, other);
      Overlap.Run last = new Overlap.Run(0, 0, 0);
      for (Overlap.Run run : overlap.runs()) {
        assertThat(run.start()).isGreaterThanOrEqualTo(last.end());
        assertThat(run.knownStart()).isGreaterThanOrEqualTo(last.knownEnd());
        assertThat(Arrays.copyOfRange(one, run.start(), run.end()))
            .isEqualTo(Arrays.copyOfRange(other, run.knownStart(), run.knownEnd()));
        last = run;
      }
      assertThat(overlap.similarity())
          .isLessThanOrEqualTo(
              1 - (double) editDistance(one, other) / Math.max(one.length, other.length));
    }
  }

  @Test
  void itFindsASentenceAsCloseAsComparingAllDoes() {
    Random random = new Random(2);
    GrowingIndex index = new GrowingIndex();
    List<List<String>> known = Stream.generate(() -> sentence(random)).limit(2000).toList();
    known.forEach(index::add);
    for (int round = 0; round < 50; round++) {
      List<String> changed = new ArrayList<>(known.get(random.nextInt(known.size())));
      changed.add(random.nextInt(changed.size()), "new");
      int[] words = changed.stream().mapToInt(index::number).toArray();
      IntToDoubleFunction closeness = unit -> Overlap.of(words, index.words(unit)).closeness();
      assertThat(
              closeness.applyAsDouble(new NearSearch(index, words, word -> true).nearest(1, 0)[0]))
          .isEqualTo(IntStream.range(0, index.size()).mapToDouble(closeness).max().orElseThrow());
    }
  }
}
