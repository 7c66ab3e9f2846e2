package org.metataxis.chassis.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineSearchTest {
  @Test
  void noPointOfAGridBeatsTheStep() {
    CandidatePool pool = PlantedPool.of(8, 20, new double[] {1, -2, 3}, new double[] {1, 1, 1});
    LineSearch search = new LineSearch(pool);
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      double[] point = random.doubles(3, -1, 1).toArray();
      double[] direction = random.doubles(3, -1, 1).toArray();
      search.moveTo(point);
      LineSearch.Step step = search.along(direction);
      assertThat(pool.bleu(at(point, step.length(), direction))).isEqualTo(step.bleu());
      double grid =
          IntStream.range(-500, 500)
              .mapToDouble(i -> pool.bleu(at(point, i / 50.0, direction)))
              .max()
              .orElseThrow();
      assertThat(step.bleu()).isGreaterThanOrEqualTo(grid);
    }
  }

  @Test
  void theEnvelopeHoldsTheWinnersAmongParallelAndEqualLines() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      int size = 1 + random.nextInt(30);
      float[] intercepts = new float[size];
      float[] slopes = new float[size];
      for (int i = 0; i < size; i++) {
        intercepts[i] = random.nextInt(6);
        slopes[i] = random.nextInt(6);
      }
      Set<Integer> winners = new LinkedHashSet<>();
      for (int tick = -300; tick < 300; tick++) {
        double x = tick / 50.0 + 0.001;
        int best = 0;
        for (int i = 1; i < size; i++) {
          if (intercepts[i] + x * slopes[i] > intercepts[best] + x * slopes[best]) {
            best = i;
          }
        }
        winners.add(best);
      }
      List<Integer> envelope = UpperEnvelope.of(intercepts, slopes, new int[size]);
      assertThat(envelope).containsSubsequence(winners).doesNotHaveDuplicates();
      assertThat(envelope.stream().map(line -> slopes[line]).toList()).isSorted();
    }
  }

  private static double[] at(double[] point, double step, double[] direction) {
    return IntStream.range(0, 3).mapToDouble(f -> point[f] + step * direction[f]).toArray();
  }
}
