package org.metataxis.chassis.tune;

import java.util.List;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.BleuReferences;

/**
 * The translations of a development set that have been seen so far. Different threads may add to
 * different sentences at once; nothing may be added while the pool is being read.
 */
public final class CandidatePool {
  private final List<Candidates> sentences;

  /** Starts an empty pool from the tokens of each reference of each sentence. */
  public CandidatePool(List<List<List<String>>> references) {
    sentences = references.stream().map(BleuReferences::new).map(Candidates::new).toList();
  }

  /**
   * Adds a candidate, unless the sentence has one with the same tokens and, in single precision,
   * the same features. Neither argument is kept.
   *
   * @return whether the candidate was new
   */
  public boolean add(int sentence, List<String> tokens, double[] features) {
    return sentences.get(sentence).add(tokens, features);
  }

  /** Returns the number of candidates of all sentences. */
  public long size() {
    return sentences.stream().mapToLong(Candidates::size).sum();
  }

  /**
   * Returns corpus BLEU, from 0 to 100, of the candidates that the weights prefer. The earliest
   * wins a tie, and a sentence without candidates counts as translated by nothing.
   */
  public double bleu(double[] weights) {
    return Bleu.of(statistics(weights));
  }

  /** Returns the value of one weight at which BLEU is highest, if the others stay as they are. */
  public double bestWeight(double[] weights, int feature) {
    LineSearch search = new LineSearch(this);
    search.moveTo(weights);
    double[] axis = new double[weights.length];
    axis[feature] = 1;
    return weights[feature] + search.along(axis).length();
  }

  /** Sums the statistics of the candidates that the weights prefer. */
  double[] statistics(double[] weights) {
    double[] total = new double[Bleu.STATISTICS];
    float[] scores = newScores();
    for (Candidates candidates : sentences) {
      candidates.score(weights, scores);
      candidates.addStatistics(candidates.best(scores), 1, total);
    }
    return total;
  }

  List<Candidates> sentences() {
    return sentences;
  }

  /** Returns room for the scores of any one sentence. */
  float[] newScores() {
    return new float[sentences.stream().mapToInt(Candidates::size).max().orElse(0)];
  }
}
