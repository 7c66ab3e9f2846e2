package org.metataxis.core.decode;

import org.metataxis.base.threads.Cancellation;

/**
 * How to search for one sentence's translations.
 *
 * @param beam 0 for the preset's
 * @param nbest how many translations to give at most
 */
public record SearchRequest(Preset preset, int beam, int nbest, Cancellation cancellation) {
  /** Asks for a list from the preset's own beam. */
  public static SearchRequest of(Preset preset, int nbest) {
    return new SearchRequest(preset, 0, nbest, Cancellation.NEVER);
  }
}
