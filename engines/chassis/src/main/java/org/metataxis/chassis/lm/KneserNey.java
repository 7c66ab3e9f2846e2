package org.metataxis.chassis.lm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

/**
 * Interpolated modified Kneser-Ney smoothing (Chen and Goodman 1998), as formulated by Heafield et
 * al. (2013), "Scalable Modified Kneser-Ney Language Model Estimation", section 3.
 */
public final class KneserNey {
  private final NgramCounts ngrams;

  // Probabilities and back-off weights become logarithms only when the estimate is complete.
  private final float[] probability;
  private final float[] backoff;

  /** The n-grams that are dropped. Their probability goes to the shorter context. */
  private BitSet pruned = new BitSet();

  private KneserNey(NgramCounts ngrams) {
    this.ngrams = ngrams;
    probability = new float[ngrams.word.length];
    backoff = new float[ngrams.word.length];
  }

  /**
   * Estimates a model from sentences of {@link Vocabulary} ids, which carry no begin or end marks.
   * Ids that do not occur in them are not part of the model.
   */
  public static NgramTable estimate(List<int[]> sentences, int vocabularySize, int order) {
    return estimate(sentences, vocabularySize, order, NgramBudget.UNLIMITED);
  }

  /** The same with only as many n-grams as a budget allows. */
  public static NgramTable estimate(
      List<int[]> sentences, int vocabularySize, int order, NgramBudget budget) {
    return counted(sentences, vocabularySize, order).smooth(order, null, budget);
  }

  /**
   * Estimates a model of sequences whose first word is given and whose end is not predicted. Only
   * first words pass the test. To score a sequence, start from the state that its first word leads
   * to.
   */
  public static NgramTable estimateChains(
      List<int[]> chains, int vocabularySize, int order, IntPredicate given) {
    return counted(chains, vocabularySize, order).smooth(order, given, NgramBudget.UNLIMITED);
  }

  private static KneserNey counted(List<int[]> sentences, int vocabularySize, int order) {
    if (order < 1 || order > NgramTable.MAX_ORDER) {
      throw new BadInputException(
          "The order of a language model must be from 1 to "
              + NgramTable.MAX_ORDER
              + ", not "
              + order);
    }
    return new KneserNey(new NgramCounts(sentences, vocabularySize, order));
  }

  private NgramTable smooth(int order, @Nullable IntPredicate given, NgramBudget budget) {
    int[] first = ngrams.first;
    int begin = first[1] + Vocabulary.BEGIN;
    // The begin mark is never predicted: it has no count and no share of the uniform distribution.
    IntPredicate unpredicted =
        word ->
            word == Vocabulary.BEGIN
                || (given != null && (word == Vocabulary.END || given.test(word)));
    if (given != null) {
      forgetMarks(unpredicted);
    }
    int[] occurrences = budget.fits(ngrams.word.length) ? null : ngrams.count.clone();
    for (int length = 1; length < order; length++) {
      adjustCounts(length);
    }
    ngrams.count[begin] = 0;
    probability[NgramTable.EMPTY] =
        1f
            / IntStream.range(first[1], first[2])
                .map(id -> ngrams.word[id])
                .filter(unpredicted.negate())
                .count();
    interpolateAll(order);
    if (occurrences != null) {
      pruned = budget.leastWorth(ngrams, id -> worth(id, occurrences[id]));
      interpolateAll(order);
    }
    probability[begin] = 1;
    probability[NgramTable.EMPTY] = 1;
    backoff[NgramTable.EMPTY] = 1;
    return new NgramTable(
            first,
            ngrams.context,
            ngrams.word,
            ngrams.suffix,
            toLog10(probability),
            toLog10(backoff))
        .without(pruned);
  }

  private void interpolateAll(int order) {
    Arrays.fill(backoff, 1f);
    for (int length = 1; length <= order; length++) {
      int end = ngrams.first[length + 1];
      Discounts discounts = Discounts.estimate(ngrams.count, ngrams.first[length], end);
      for (int from = ngrams.first[length]; from < end; ) {
        int to = from + 1;
        while (to < end && ngrams.context[to] == ngrams.context[from]) {
          to++;
        }
        interpolate(from, to, discounts);
        from = to;
      }
    }
  }

  /**
   * Estimates how much likelihood new text would lose without an n-gram (Seymore and Rosenfeld
   * 1996).
   */
  private float worth(int id, int occurrences) {
    double gain = probability[id] / probability[ngrams.suffix[id]];
    // Of the n-grams seen once, the longer ones recur less often.
    int length = 1;
    while (id >= ngrams.first[length + 1]) {
      length++;
    }
    return (float)
        ((occurrences - 1 + StrictMath.scalb(1.0, -length))
            * StrictMath.log(gain / backoff[ngrams.context[id]]));
  }

  /** Zeroes the counts of n-grams that start with the begin mark or end in an unpredicted word. */
  private void forgetMarks(IntPredicate unpredicted) {
    BitSet marked = new BitSet();
    for (int id = ngrams.first[1]; id < ngrams.word.length; id++) {
      marked.set(id, ngrams.word[id] == Vocabulary.BEGIN || marked.get(ngrams.context[id]));
      if (marked.get(id) || unpredicted.test(ngrams.word[id])) {
        ngrams.count[id] = 0;
      }
    }
  }

  /**
   * Replaces each count by the number of distinct words that precede the n-gram. One that starts a
   * sentence has none, and keeps its count.
   */
  private void adjustCounts(int length) {
    int start = ngrams.first[length];
    int[] predecessors = new int[ngrams.first[length + 1] - start];
    for (int id = ngrams.first[length + 1]; id < ngrams.first[length + 2]; id++) {
      predecessors[ngrams.suffix[id] - start] += ngrams.count[id] > 0 ? 1 : 0;
    }
    for (int i = 0; i < predecessors.length; i++) {
      if (predecessors[i] > 0) {
        ngrams.count[start + i] = predecessors[i];
      }
    }
  }

  /** Discounts the n-grams of one context, and shares out what that frees by the lower order. */
  private void interpolate(int from, int to, Discounts discounts) {
    double total = 0;
    double freed = 0;
    for (int id = from; id < to; id++) {
      total += ngrams.count[id];
      freed += pruned.get(id) ? ngrams.count[id] : discounts.of(ngrams.count[id]);
    }
    double weight = total == 0 ? 1 : freed / total;
    backoff[ngrams.context[from]] = (float) weight;
    for (int id = from; id < to; id++) {
      int count = ngrams.count[id];
      double own = count == 0 || pruned.get(id) ? 0 : (count - discounts.of(count)) / total;
      probability[id] = (float) (own + weight * probability[ngrams.suffix[id]]);
    }
  }

  /** StrictMath gives the same bits on every machine. */
  private static float[] toLog10(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] >= 1 ? 0 : (float) StrictMath.log10(values[i]);
    }
    return values;
  }

  /** What is taken from a count of one, of two, and of three or more. */
  private record Discounts(double one, double two, double more) {
    private static final Discounts FIXED = new Discounts(0.5, 1, 1.5);

    /** Chen and Goodman's estimate, or fixed discounts where it is undefined or not positive. */
    static Discounts estimate(int[] counts, int from, int to) {
      double[] n = new double[5];
      for (int id = from; id < to; id++) {
        if (counts[id] < n.length) {
          n[counts[id]]++;
        }
      }
      if (n[1] == 0 || n[2] == 0 || n[3] == 0) {
        return FIXED;
      }
      double y = n[1] / (n[1] + 2 * n[2]);
      Discounts estimate =
          new Discounts(1 - 2 * y * n[2] / n[1], 2 - 3 * y * n[3] / n[2], 3 - 4 * y * n[4] / n[3]);
      return estimate.two > 0 && estimate.more > 0 ? estimate : FIXED;
    }

    double of(int count) {
      return switch (count) {
        case 0 -> 0;
        case 1 -> one;
        case 2 -> two;
        default -> more;
      };
    }
  }
}
