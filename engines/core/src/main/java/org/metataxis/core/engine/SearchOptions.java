package org.metataxis.core.engine;

import org.metataxis.core.text.BadInputException;

/** How to search. Each {@code with} method returns a changed copy. */
public final class SearchOptions {
  /** The longest k-best list. */
  public static final int MAX_NBEST = 10_000;

  /** The widest beam. */
  public static final int MAX_BEAM = 10_000;

  private final int beam;
  private final int nbest;

  private SearchOptions(int beam, int nbest) {
    this.beam = beam;
    this.nbest = nbest;
  }

  /** Returns the model's own beam, and one translation per sentence. */
  public static SearchOptions defaults() {
    return new SearchOptions(0, 1);
  }

  /** Sets how many hypotheses are built for each part of a sentence; 0 for the model's own. */
  public SearchOptions withBeam(int hypotheses) {
    if (hypotheses < 0 || hypotheses > MAX_BEAM) {
      throw new BadInputException("The beam must be from 1 to " + MAX_BEAM + ", not " + hypotheses);
    }
    return new SearchOptions(hypotheses, nbest);
  }

  /** Sets how many distinct translations to give at most. */
  public SearchOptions withNbest(int translations) {
    if (translations < 1 || translations > MAX_NBEST) {
      throw new BadInputException(
          "The number of translations must be from 1 to " + MAX_NBEST + ", not " + translations);
    }
    return new SearchOptions(beam, translations);
  }

  /** Returns the beam, or 0 for the model's own. */
  public int beam() {
    return beam;
  }

  /** Returns how many translations are given at most. */
  public int nbest() {
    return nbest;
  }
}
