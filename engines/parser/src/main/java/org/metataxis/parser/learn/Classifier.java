package org.metataxis.parser.learn;

/** A trained linear classifier. Each feature has weights for only a few outcomes. Immutable. */
public final class Classifier implements Decider {
  /**
   * The stored weight that equals one perceptron update. Averaged weights are rounded to whole
   * numbers at this scale.
   */
  public static final int UNIT = 32;

  private final int outcomes;
  private final Lexicon rowOf;

  /** A row is its length, then for each weight an outcome and a value of 16 bits each. */
  private final int[] rows;

  Classifier(int outcomes, Lexicon rowOf, int[] rows) {
    this.outcomes = outcomes;
    this.rowOf = rowOf;
    this.rows = rows;
  }

  /** Reads what {@link #write} wrote. */
  public static Classifier read(TableInput in) {
    return new Classifier(in.number(), Lexicon.read(in), in.numbers());
  }

  /** Stores the classifier. */
  public void write(TableOutput out) {
    out.number(outcomes);
    rowOf.write(out);
    out.numbers(rows);
  }

  /** Returns the score of each outcome. */
  public int[] scores(Clues clues) {
    int[] scores = new int[outcomes];
    int[] starts = rowOf.getAll(clues);
    int[] ends = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      ends[i] = starts[i] + rows[starts[i]];
    }
    for (int i = 0; i < starts.length; i++) {
      for (int at = ends[i]; at > starts[i]; at--) {
        scores[rows[at] >>> Short.SIZE] += (short) rows[at];
      }
    }
    return scores;
  }

  @Override
  public int decide(Clues clues, int right) {
    return best(scores(clues), UNKNOWN);
  }

  /** Returns the outcome with the highest score, apart from one. */
  public static int best(int[] scores, int excluded) {
    int best = UNKNOWN;
    for (int outcome = 0; outcome < scores.length; outcome++) {
      if (outcome != excluded && (best == UNKNOWN || scores[outcome] > scores[best])) {
        best = outcome;
      }
    }
    return best;
  }
}
