package org.metataxis.core.metrics;

import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.text.BadInputException;

/** One system's output under one metric, kept sentence by sentence for significance tests. */
public final class Evaluation {
  private final Metric metric;
  private final double[][] sentences;

  private Evaluation(Metric metric, double[][] sentences) {
    this.metric = metric;
    this.sentences = sentences;
  }

  /** Evaluates each hypothesis against the list of references at the same index. */
  public static Evaluation of(
      Metric metric, List<String> hypotheses, List<List<String>> references) {
    if (hypotheses.size() != references.size()) {
      throw new BadInputException(
          "there are "
              + hypotheses.size()
              + " translations but references for "
              + references.size()
              + " sentences; give one line per sentence in each");
    }
    double[][] sentences = new double[hypotheses.size()][];
    for (int i = 0; i < sentences.length; i++) {
      if (references.get(i).isEmpty()) {
        throw new BadInputException("sentence " + (i + 1) + " has no reference; give at least one");
      }
      sentences[i] = metric.statistics(hypotheses.get(i), references.get(i));
    }
    return new Evaluation(metric, sentences);
  }

  /** Returns the metric. */
  public Metric metric() {
    return metric;
  }

  /** Returns the number of sentences. */
  public int size() {
    return sentences.length;
  }

  /** Returns the corpus score, or 0 if there are no sentences. */
  public double score() {
    return score(IntStream.range(0, size()).toArray());
  }

  /** Returns the score of the corpus made of these sentences, repeats included. */
  double score(int[] sample) {
    return sample.length == 0 ? 0 : metric.score(sum(sample));
  }

  double[] sum(int[] sample) {
    double[] sum = new double[sample.length == 0 ? 0 : sentences[0].length];
    for (int sentence : sample) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += sentences[sentence][k];
      }
    }
    return sum;
  }

  double[] statistics(int sentence) {
    return sentences[sentence];
  }

  void requirePairedWith(Evaluation other) {
    if (!metric.equals(other.metric) || size() != other.size()) {
      throw new IllegalArgumentException("a paired test needs the same metric and sentences");
    }
  }
}
