package org.metataxis.core.decode;

import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Features;

/**
 * A derivation in its final place among a sentence's translations.
 *
 * @param derivation what search found
 * @param correction what rescoring changed in its features; this belongs to the top step
 * @param wordScores see {@link FeatureScorer.Verdict}
 * @param agreement see {@link ListAgreement}; 1 where no long list was rescored
 */
record RankedDerivation(
    Derivation derivation, Features correction, float[] wordScores, double agreement) {
  RankedDerivation(Derivation derivation) {
    this(derivation, Features.NONE, new float[0], 1);
  }

  RankedDerivation in(ListAgreement list) {
    return new RankedDerivation(derivation, correction, wordScores, list.with(this));
  }

  double score() {
    return derivation.score() + correction.score();
  }

  RankedDerivation plus(FeatureScorer.Verdict verdict) {
    return new RankedDerivation(
        derivation,
        correction.plus(verdict.values()),
        verdict.wordScores().length > 0 ? verdict.wordScores() : wordScores,
        agreement);
  }

  /** Returns a copy of the features of the derivation or of its top step, corrected. */
  double[] corrected(double[] features) {
    double[] copy = features.clone();
    correction.addTo(copy);
    return copy;
  }
}
