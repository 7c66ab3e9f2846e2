package org.metataxis.models.lexicon;

/**
 * One source word's log-linear model: P(e | f, context) is proportional to P(e | f) times the
 * exponential of the weights that the context's clues have for e.
 *
 * @param translations the target word of each outcome. The first is {@link Vocabulary#UNKNOWN},
 *     which stands for all that are not listed.
 * @param priors P(e | f) of each outcome
 * @param entries a clue, an outcome and their weight in each, in rising order
 */
record WordClassifier(int[] translations, float[] priors, long[] entries) {
  /** The classifier of a word for which context decides nothing. */
  static final WordClassifier NONE = new WordClassifier(new int[0], new float[0], new long[0]);

  private static final double SCALE = 1024;

  /** Packs an entry. Entries order as their clues do. */
  static long entry(int clue, int outcome, double weight) {
    long units = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(weight * SCALE)));
    return (long) clue << Integer.SIZE | (long) outcome << Short.SIZE | (units & 0xFFFF);
  }

  static int clue(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  static int outcome(long entry) {
    return (int) entry >>> Short.SIZE;
  }

  static double weight(long entry) {
    return (short) entry / SCALE;
  }
}
