package org.metataxis.core.decode;

import java.util.List;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Weights;

/**
 * Puts a second language model's score in the place of the first's (Shen et al. 2008, section 4).
 */
record RescoringLm(NgramModel first, NgramModel second, int length, Weights weights)
    implements FeatureScorer.Rescoring {
  @Override
  public void startSentence(SourceSentence sentence) {}

  @Override
  public int listLength(int words) {
    return length;
  }

  @Override
  public List<Verdict> of(List<Derivation> translations) {
    return translations.stream()
        .map(Derivation::words)
        .map(
            words ->
                weights.value(Weights.LM, second.scoreSentence(words) - first.scoreSentence(words)))
        .map(Verdict::new)
        .toList();
  }
}
