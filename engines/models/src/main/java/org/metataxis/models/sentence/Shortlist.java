package org.metataxis.models.sentence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.metataxis.models.tensor.RowMath;
import org.metataxis.models.tensor.Tape;
import org.metataxis.models.tensor.Tensor;

/**
 * The pieces that a softmax runs over: the frequent ones, and those of the batch. They hold nearly
 * all of the probability, at a fraction of the cost.
 *
 * @param pieces rising
 * @param boosts what is added to each one's score where it is not the right piece
 */
record Shortlist(int[] pieces, float[] boosts) {
  static final int FREQUENT = 384;

  /** Training adds one in so many of the other pieces, so that all are sometimes wrong. */
  private static final int STRIDE = 16;

  static Shortlist forScoring(SentenceBatch batch, int pieceCount) {
    int[] pieces = chosen(batch, pieceCount).stream().toArray();
    return new Shortlist(pieces, new float[pieces.length]);
  }

  /**
   * A piece that is seldom on the list stands for the times that it is not (Jean et al. 2015,
   * section 3.1).
   *
   * @param shares each piece's share of the corpus
   */
  static Shortlist forTraining(SentenceBatch batch, double[] shares, int turn) {
    BitSet chosen = chosen(batch, shares.length);
    for (int piece = turn % STRIDE; piece < shares.length; piece += STRIDE) {
      chosen.set(piece);
    }
    int[] pieces = chosen.stream().toArray();
    float[] boosts = new float[pieces.length];
    for (int i = FREQUENT; i < pieces.length; i++) {
      double absent =
          StrictMath.exp(-shares[pieces[i]] * batch.steps.size()) * (STRIDE - 1) / STRIDE;
      boosts[i] = (float) -StrictMath.log(1 - absent);
    }
    return new Shortlist(pieces, boosts);
  }

  private static BitSet chosen(SentenceBatch batch, int pieceCount) {
    BitSet chosen = new BitSet();
    chosen.set(0, Math.min(FREQUENT, pieceCount));
    batch.steps.forEach(step -> chosen.set(step.piece()));
    return chosen;
  }

  /**
   * Returns ln P of each step's piece, given a row of scores for each. The loss is minus their sum.
   */
  float[] apply(Tape tape, Tensor scores, List<SentenceBatch.Step> steps) {
    float[] results = new float[steps.size()];
    for (int i = 0; i < results.length; i++) {
      int row = i;
      int right = Arrays.binarySearch(pieces, steps.get(row).piece());
      float[] probabilities = scores.row(row);
      RowMath.add(boosts, probabilities);
      probabilities[right] -= boosts[right];
      results[row] = RowMath.softmax(probabilities, right);
      tape.onBackward(
          () -> {
            probabilities[right]--;
            RowMath.add(probabilities, scores.gradient(row));
          });
    }
    return results;
  }
}
