package org.metataxis.models.maxent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.ml.maxent.quasinewton.Function;
import opennlp.tools.ml.maxent.quasinewton.QNMinimizer;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;

/**
 * Finds the weights with the highest posterior under a Gaussian prior, by L-BFGS.
 *
 * @param variance the prior's variance
 * @param iterations the most steps to take
 * @param minCount features seen less often than this are left out
 */
public record MaxEntTrainer(double variance, int iterations, int minCount) {
  private static final int HISTORY = 5;
  private static final int MAX_EVALUATIONS = 1000;

  private static final Option<Double> MAXENT_VARIANCE =
      Option.of("maxent-variance", Domain.numbers(1e-3, 1e3), 0.3, 1.0);
  private static final Option<Integer> MAXENT_ITERATIONS =
      Option.of("maxent-iterations", Domain.integers(1, 500), 50, 200);

  /** The options of a model that has classifiers. Su et al. 2010 give the strict values. */
  public static final List<Option<?>> OPTIONS = List.of(MAXENT_VARIANCE, MAXENT_ITERATIONS);

  /** Reads those options. */
  public static MaxEntTrainer of(Options options) {
    return new MaxEntTrainer(options.get(MAXENT_VARIANCE), options.get(MAXENT_ITERATIONS), 2);
  }

  /** Trains a classifier. Without examples, it finds all outcomes equally likely. */
  public MaxEnt train(int outcomes, List<Example> examples) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (Example example : examples) {
      for (long feature : example.features()) {
        counts.addTo(feature, 1);
      }
    }
    // Frequent features come first, so that their weights share cache lines.
    long[] features =
        counts
            .keySet()
            .longStream()
            .filter(feature -> counts.get(feature) >= minCount)
            .sorted()
            .toArray();
    LongArrays.stableSort(features, (a, b) -> Integer.compare(counts.get(b), counts.get(a)));
    float[] weights = new float[features.length * outcomes];
    if (features.length > 0) {
      Loss loss = new Loss(outcomes, features, counts, examples);
      double[] found = new QNMinimizer(0, 0, iterations, HISTORY, MAX_EVALUATIONS).minimize(loss);
      for (int i = 0; i < weights.length; i++) {
        weights[i] = (float) (found[i] * loss.scales[i / outcomes]);
      }
    }
    return new MaxEnt(outcomes, features, weights);
  }

  /**
   * The negative log posterior. Its arguments are the weights divided by a scale per feature, which
   * evens out the curvature between rare and frequent features, so that far fewer steps are needed.
   */
  private final class Loss implements Function {
    private final int outcomes;
    private final double[] scales;

    /** For each example its outcome, its number of features, and their indices. */
    private final int[] data;

    private double[] point = {};
    private double value;
    private double[] gradient = {};

    Loss(int outcomes, long[] features, Long2IntOpenHashMap counts, List<Example> examples) {
      this.outcomes = outcomes;
      this.scales =
          Arrays.stream(features)
              .mapToDouble(feature -> 1 / Math.sqrt(1 / variance + counts.get(feature) / 10.0))
              .toArray();
      Long2IntOpenHashMap indices = MaxEnt.index(features);
      IntArrayList flat = new IntArrayList();
      for (Example example : examples) {
        int[] known =
            Arrays.stream(example.features())
                .mapToInt(indices::get)
                .filter(index -> index >= 0)
                .toArray();
        flat.add(example.outcome());
        flat.add(known.length);
        flat.addElements(flat.size(), known);
      }
      this.data = flat.toIntArray();
    }

    @Override
    public int getDimension() {
      return scales.length * outcomes;
    }

    @Override
    public double valueAt(double[] x) {
      evaluate(x);
      return value;
    }

    @Override
    public double[] gradientAt(double[] x) {
      evaluate(x);
      return gradient;
    }

    private void evaluate(double[] x) {
      if (Arrays.equals(x, point)) {
        return;
      }
      point = x.clone();
      value = 0;
      gradient = new double[x.length];
      double[] weights = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        weights[i] = x[i] * scales[i / outcomes];
        value += weights[i] * weights[i] / (2 * variance);
        gradient[i] = weights[i] / variance;
      }
      double[] scores = new double[outcomes];
      for (int at = 0; at < data.length; at += 2 + data[at + 1]) {
        addExample(at, weights, scores);
      }
      for (int i = 0; i < x.length; i++) {
        gradient[i] *= scales[i / outcomes];
      }
    }

    private void addExample(int at, double[] weights, double[] scores) {
      int end = at + 2 + data[at + 1];
      Arrays.fill(scores, 0);
      for (int i = at + 2; i < end; i++) {
        for (int outcome = 0; outcome < outcomes; outcome++) {
          scores[outcome] += weights[data[i] * outcomes + outcome];
        }
      }
      MaxEnt.normalize(scores);
      value -= scores[data[at]];
      for (int outcome = 0; outcome < outcomes; outcome++) {
        scores[outcome] = StrictMath.exp(scores[outcome]) - (outcome == data[at] ? 1 : 0);
      }
      for (int i = at + 2; i < end; i++) {
        for (int outcome = 0; outcome < outcomes; outcome++) {
          gradient[data[i] * outcomes + outcome] += scores[outcome];
        }
      }
    }
  }
}
