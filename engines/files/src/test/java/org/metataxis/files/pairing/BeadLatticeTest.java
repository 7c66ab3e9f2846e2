package org.metataxis.files.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class BeadLatticeTest {
  private static List<Passage> blank(int count) {
    return Collections.nCopies(count, new Passage("a", 1, new int[0], List.of()));
  }

  /**
   * Adds the weight of every path that goes on from some beads to each of its beads, and returns
   * their sum.
   */
  private static double enumerate(
      List<Bead> path,
      int source,
      int target,
      int[] size,
      ToDoubleFunction<Bead> weight,
      Map<Bead, Double> sums) {
    if (source > size[0] || target > size[1]) {
      return 0;
    }
    if (source == size[0] && target == size[1]) {
      double product = Math.exp(path.stream().mapToDouble(weight).sum());
      path.forEach(bead -> sums.merge(bead, product, Double::sum));
      return product;
    }
    double total = 0;
    for (BeadShape shape : BeadShape.values()) {
      path.add(new Bead(source, target, shape));
      total += enumerate(path, source + shape.sources, target + shape.targets, size, weight, sums);
      path.remove(path.size() - 1);
    }
    return total;
  }

  @Test
  void probabilitiesAreThoseOfAllPathsEnumerated() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      int[] size = {random.nextInt(5), random.nextInt(5)};
      Map<Bead, Double> drawn = new HashMap<>();
      ToDoubleFunction<Bead> weight =
          bead -> drawn.computeIfAbsent(bead, any -> random.nextGaussian());
      Map<Bead, Double> sums = new HashMap<>();
      double total = enumerate(new ArrayList<>(), 0, 0, size, weight, sums);

      Map<Bead, Double> found = new HashMap<>();
      new BeadLattice(new Corridor(blank(size[0]), blank(size[1]), clue -> clue), weight)
          .forEach(found::put);

      assertThat(found.keySet()).isEqualTo(sums.keySet());
      sums.forEach((bead, sum) -> assertThat(found.get(bead)).isCloseTo(sum / total, within(1e-5)));
    }
  }
}
