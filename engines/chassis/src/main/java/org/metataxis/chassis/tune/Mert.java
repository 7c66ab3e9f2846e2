package org.metataxis.chassis.tune;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.metataxis.base.threads.Workers;

/**
 * Minimum error rate training (Och 2003): hill climbing by exact line searches, along each axis and
 * along random directions (Cer, Jurafsky and Manning 2008).
 *
 * @param workers the threads that share the climbs
 * @param restarts the number of climbs from random points around the start, besides the one from it
 * @param randomDirections the number of random directions in each sweep over the axes
 */
public record Mert(Workers workers, int restarts, int randomDirections) implements Optimizer {
  /** A climb ends with the first sweep that gains fewer BLEU points than this. */
  private static final double MIN_GAIN = 0.01;

  private record Point(double bleu, DoubleArrayList weights) {}

  /** Checks that no count is negative. */
  public Mert {
    if (restarts < 0 || randomDirections < 0) {
      throw new IllegalArgumentException("restarts and randomDirections must not be negative");
    }
  }

  /** Uses 7 restarts and 10 random directions. */
  public Mert(Workers workers) {
    this(workers, 7, 10);
  }

  @Override
  public double[] optimize(CandidatePool pool, double[] start, long seed) {
    FeatureScales scales = new FeatureScales(pool, start.length);
    double[] center = scales.standardize(start);
    long[] seeds = new SplittableRandom(seed).longs(restarts + 1L).toArray();
    Point[] summits = new Point[seeds.length];
    workers.forEach(
        seeds.length,
        () -> new LineSearch(pool),
        (search, i) -> {
          Random random = new Random(seeds[i]);
          double distance = i == 0 ? 0 : 1 / Math.sqrt(start.length);
          double[] from = plus(center, distance, scales.randomVector(random));
          double[] summit = scales.rescale(climb(search, scales, from, random), start);
          summits[i] = new Point(pool.bleu(summit), new DoubleArrayList(summit));
        });
    Point best = new Point(pool.bleu(start), new DoubleArrayList(start));
    for (Point summit : summits) {
      if (summit.bleu() > best.bleu()) {
        best = summit;
      }
    }
    return best.weights().toDoubleArray();
  }

  private double[] climb(LineSearch search, FeatureScales scales, double[] from, Random random) {
    double[] weights = from;
    double bleu = search.moveTo(weights);
    double before;
    do {
      before = bleu;
      for (double[] direction : directions(scales, weights.length, random)) {
        LineSearch.Step step = search.along(direction);
        if (step.bleu() > bleu) {
          double[] moved = plus(weights, step.length(), direction);
          double reached = search.moveTo(moved);
          // Rounding can make a step miss a narrow interval.
          if (reached > bleu) {
            weights = moved;
            bleu = reached;
          } else {
            search.moveTo(weights);
          }
        }
      }
    } while (bleu - before >= MIN_GAIN);
    return weights;
  }

  private List<double[]> directions(FeatureScales scales, int features, Random random) {
    List<double[]> directions = new ArrayList<>();
    for (int f = 0; f < features; f++) {
      if (scales.unit(f) > 0) {
        double[] axis = new double[features];
        axis[f] = scales.unit(f);
        directions.add(axis);
      }
    }
    for (int i = 0; i < randomDirections; i++) {
      directions.add(scales.randomVector(random));
    }
    Collections.shuffle(directions, random);
    return directions;
  }

  private static double[] plus(double[] point, double length, double[] direction) {
    double[] sum = new double[point.length];
    Arrays.setAll(sum, f -> point[f] + length * direction[f]);
    return sum;
  }
}
