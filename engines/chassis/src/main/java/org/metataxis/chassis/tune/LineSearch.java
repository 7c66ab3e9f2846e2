package org.metataxis.chassis.tune;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.metataxis.core.metrics.Bleu;

/** Maximizes BLEU exactly along lines through one point (Och 2003, section 5). */
final class LineSearch {
  /** Narrower intervals, relative to the step, are artefacts of single precision. */
  private static final double MIN_WIDTH = 1e-6;

  private final List<Candidates> sentences;
  private final float[][] intercepts;
  private final float[] slopes;
  private final int[] scratch;

  /** A multiple of the direction, and BLEU at the point it leads to. */
  record Step(double length, double bleu) {}

  /** A step length at which a sentence changes its best candidate. */
  private record Crossing(double at, Candidates sentence, int from, int to) {}

  /** Starts at the point where all weights are zero. */
  LineSearch(CandidatePool pool) {
    sentences = pool.sentences();
    intercepts = sentences.stream().map(each -> new float[each.size()]).toArray(float[][]::new);
    slopes = pool.newScores();
    scratch = new int[slopes.length];
  }

  /** Makes the lines pass through {@code weights}, and returns BLEU there. */
  double moveTo(double[] weights) {
    double[] total = new double[Bleu.STATISTICS];
    for (int s = 0; s < intercepts.length; s++) {
      Candidates candidates = sentences.get(s);
      candidates.score(weights, intercepts[s]);
      candidates.addStatistics(candidates.best(intercepts[s]), 1, total);
    }
    return Bleu.of(total);
  }

  /** Returns the step into the middle of the best interval; of equally good ones, the nearest. */
  Step along(double[] direction) {
    double[] total = new double[Bleu.STATISTICS];
    List<Crossing> crossings = crossings(direction, total);
    Step best = new Step(0, Double.NEGATIVE_INFINITY);
    double low = Double.NEGATIVE_INFINITY;
    for (Crossing crossing : crossings) {
      if (crossing.at() - low > MIN_WIDTH * Math.abs(crossing.at())) {
        best = better(best, new Step(inside(low, crossing.at()), Bleu.of(total)));
      }
      crossing.sentence().addStatistics(crossing.from(), -1, total);
      crossing.sentence().addStatistics(crossing.to(), 1, total);
      low = crossing.at();
    }
    return better(best, new Step(inside(low, Double.POSITIVE_INFINITY), Bleu.of(total)));
  }

  /** Returns the crossings in order, and adds the statistics before the first to {@code total}. */
  private List<Crossing> crossings(double[] direction, double[] total) {
    List<Crossing> crossings = new ArrayList<>();
    for (int s = 0; s < intercepts.length; s++) {
      Candidates candidates = sentences.get(s);
      if (candidates.size() == 0) {
        candidates.addStatistics(Candidates.NONE, 1, total);
        continue;
      }
      candidates.score(direction, slopes);
      IntList envelope = UpperEnvelope.of(intercepts[s], slopes, scratch);
      candidates.addStatistics(envelope.getInt(0), 1, total);
      for (int i = 1; i < envelope.size(); i++) {
        int from = envelope.getInt(i - 1);
        int to = envelope.getInt(i);
        double lead = (double) intercepts[s][from] - intercepts[s][to];
        double at = lead / ((double) slopes[to] - slopes[from]);
        crossings.add(new Crossing(at, candidates, from, to));
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::at));
    return crossings;
  }

  private static Step better(Step a, Step b) {
    if (a.bleu() == b.bleu()) {
      return Math.abs(b.length()) < Math.abs(a.length()) ? b : a;
    }
    return b.bleu() > a.bleu() ? b : a;
  }

  private static double inside(double low, double high) {
    if (Double.isInfinite(low)) {
      return Double.isInfinite(high) ? 0 : high - overshoot(high);
    }
    return Double.isInfinite(high) ? low + overshoot(low) : (low + high) / 2;
  }

  /** An unbounded interval has no middle, so the step goes a little past its one end. */
  private static double overshoot(double end) {
    return 0.1 * Math.max(1, Math.abs(end));
  }
}
