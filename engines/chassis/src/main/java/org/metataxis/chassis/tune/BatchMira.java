package org.metataxis.chassis.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.metataxis.core.metrics.Bleu;

/**
 * Batch k-best MIRA (Cherry and Foster 2012), on standardized features. Of the start and the
 * averaged weights after each epoch, it returns those with the highest BLEU on the pool.
 *
 * @param epochs the number of passes over the sentences
 * @param maxStep the cap on the size of an update, C in the paper
 */
public record BatchMira(int epochs, double maxStep) implements Optimizer {
  private static final double DECAY = 0.999;

  /** Checks that both options are positive. */
  public BatchMira {
    if (epochs < 1 || !Double.isFinite(maxStep) || maxStep <= 0) {
      throw new IllegalArgumentException("epochs and maxStep must be positive");
    }
  }

  /** Uses 15 epochs and the paper's cap of 0.01. */
  public BatchMira() {
    this(15, 0.01);
  }

  @Override
  public double[] optimize(CandidatePool pool, double[] start, long seed) {
    FeatureScales scales = new FeatureScales(pool, start.length);
    Learner learner = new Learner(pool, scales, start, maxStep);
    List<Candidates> order = new ArrayList<>(pool.sentences());
    order.removeIf(candidates -> candidates.size() == 0);
    Random random = new Random(seed);
    double[] best = start.clone();
    double bestBleu = pool.bleu(start);
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(order, random);
      order.forEach(learner::learnFrom);
      // Rescaling turns the sum of the weights into their average, at the scale of the start.
      double[] averaged = scales.rescale(learner.weightSum, start);
      double bleu = pool.bleu(averaged);
      if (bleu > bestBleu) {
        best = averaged;
        bestBleu = bleu;
      }
    }
    return best;
  }

  /** The state of one run. */
  private static final class Learner {
    private final FeatureScales scales;
    private final double maxStep;
    private final double[] weights;
    private final double[] weightSum;
    private final double[] background;
    private final float[] scores;

    Learner(CandidatePool pool, FeatureScales scales, double[] start, double maxStep) {
      this.scales = scales;
      this.maxStep = maxStep;
      weights = scales.standardize(start);
      weightSum = new double[start.length];
      background = Arrays.stream(pool.statistics(start)).map(count -> count + 1).toArray();
      scores = pool.newScores();
    }

    void learnFrom(Candidates candidates) {
      candidates.score(weights, scores);
      IntToDoubleFunction bleu = candidates.bleuWithin(background);
      // The longer the background corpus, the less one sentence changes its BLEU, so the gain is
      // scaled by that length.
      double gainPerPoint = background[Bleu.REFERENCE_LENGTH] / 100;
      int hope = 0;
      int fear = 0;
      double hopeValue = Double.NEGATIVE_INFINITY;
      double fearValue = Double.NEGATIVE_INFINITY;
      for (int c = 0; c < candidates.size(); c++) {
        double gain = gainPerPoint * bleu.applyAsDouble(c);
        if (scores[c] + gain > hopeValue) {
          hopeValue = scores[c] + gain;
          hope = c;
        }
        if (scores[c] - gain > fearValue) {
          fearValue = scores[c] - gain;
          fear = c;
        }
      }
      double margin = gainPerPoint * (bleu.applyAsDouble(hope) - bleu.applyAsDouble(fear));
      separate(candidates, hope, fear, margin - (scores[hope] - scores[fear]));
      for (int f = 0; f < weights.length; f++) {
        weightSum[f] += weights[f];
      }
      for (int k = 0; k < background.length; k++) {
        background[k] *= DECAY;
      }
      candidates.addStatistics(hope, 1, background);
    }

    /** Takes the shortest step that removes the hinge loss, up to the cap. */
    private void separate(Candidates candidates, int hope, int fear, double loss) {
      double[] difference = new double[weights.length];
      double squaredNorm = 0;
      for (int f = 0; f < weights.length; f++) {
        difference[f] =
            scales.unit(f) * (candidates.feature(hope, f) - candidates.feature(fear, f));
        squaredNorm += difference[f] * difference[f];
      }
      if (loss > 0 && squaredNorm > 0) {
        double step = Math.min(maxStep, loss / squaredNorm);
        for (int f = 0; f < weights.length; f++) {
          weights[f] += step * difference[f] * scales.unit(f);
        }
      }
    }
  }
}
