package org.metataxis.core.decode;

import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.search.Derivation;

/**
 * Ranks a k-best list anew, with a second language model's score in place of the first's (Shen et
 * al. 2008, section 4).
 *
 * @param model the second language model
 * @param listLength how many translations search hands over
 */
record Rescorer(NgramModel model, int listLength) {

  /**
   * Returns by how much the second model's log10 probability of a derivation exceeds the first's.
   */
  double gain(Derivation derivation, NgramModel first) {
    int[] words = derivation.words();
    return model.scoreSentence(words) - first.scoreSentence(words);
  }
}
