package org.metataxis.chassis.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes pools in which candidates have fewer errors the higher some known weights score them. */
final class PlantedPool {
  private static final List<String> REFERENCE =
      IntStream.range(0, 24).mapToObj(i -> "w" + i).toList();

  private PlantedPool() {}

  /** Feature f is a standard normal variable times {@code scales[f]}. */
  static CandidatePool of(int sentences, int candidates, double[] planted, double[] scales) {
    CandidatePool pool = new CandidatePool(Collections.nCopies(sentences, List.of(REFERENCE)));
    Random random = new Random(1);
    double norm = Math.sqrt(Arrays.stream(planted).map(w -> w * w).sum());
    for (int s = 0; s < sentences; s++) {
      for (int c = 0; c < candidates; c++) {
        double[] features = new double[planted.length];
        double quality = 0;
        for (int f = 0; f < features.length; f++) {
          double value = random.nextGaussian();
          quality += value * planted[f] / norm;
          features[f] = value * scales[f];
        }
        List<String> tokens = new ArrayList<>(REFERENCE);
        Collections.fill(tokens.subList(0, (int) Math.max(0, Math.min(24, 12 - 3 * quality))), "x");
        pool.add(s, tokens, features);
      }
    }
    return pool;
  }
}
