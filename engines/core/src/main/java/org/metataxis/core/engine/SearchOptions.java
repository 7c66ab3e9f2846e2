package org.metataxis.core.engine;

import org.metataxis.base.Internal;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.core.decode.SearchRequest;
import org.metataxis.core.text.BadInputException;

/** How to search. Each {@code with} method returns a changed copy. */
public final class SearchOptions {
  /** The longest k-best list. */
  @Internal public static final int MAX_NBEST = Pruning.MAX_NBEST;

  /** The widest beam. */
  @Internal public static final int MAX_BEAM = Pruning.MAX_BEAM;

  private final BeamPreset preset;
  private final int beam;
  private final int nbest;

  private SearchOptions(BeamPreset preset, int beam, int nbest) {
    this.preset = preset;
    this.beam = beam;
    this.nbest = nbest;
  }

  /** Returns the model's own beam, and one translation per sentence. */
  public static SearchOptions defaults() {
    return new SearchOptions(BeamPreset.DEFAULT, 0, 1);
  }

  /** Trades speed against quality. A beam that is given as a number takes precedence. */
  public SearchOptions withPreset(BeamPreset width) {
    return new SearchOptions(width, beam, nbest);
  }

  /** Sets how many hypotheses are built for each part of a sentence; 0 for the preset's. */
  public SearchOptions withBeam(int hypotheses) {
    if (hypotheses < 0 || hypotheses > MAX_BEAM) {
      throw new BadInputException("The beam must be from 1 to " + MAX_BEAM + ", not " + hypotheses);
    }
    return new SearchOptions(preset, hypotheses, nbest);
  }

  /** Sets how many distinct translations to give at most. */
  public SearchOptions withNbest(int translations) {
    if (translations < 1 || translations > MAX_NBEST) {
      throw new BadInputException(
          "The number of translations must be from 1 to " + MAX_NBEST + ", not " + translations);
    }
    return new SearchOptions(preset, beam, translations);
  }

  SearchRequest request(Cancellation cancellation) {
    return new SearchRequest(preset.inside, beam, nbest, cancellation);
  }

  /** Returns the preset. */
  public BeamPreset preset() {
    return preset;
  }

  /** Returns the beam, or 0 for the preset's. */
  public int beam() {
    return beam;
  }

  /** Returns how many translations are given at most. */
  public int nbest() {
    return nbest;
  }
}
