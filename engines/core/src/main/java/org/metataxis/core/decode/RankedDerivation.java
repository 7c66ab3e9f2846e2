package org.metataxis.core.decode;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Features;

/**
 * A derivation in its final place among a sentence's translations.
 *
 * @param ranking where it comes from
 * @param derivation what search found
 * @param correction what rescoring changed in its features; this belongs to the top step
 * @param wordScores see {@link FeatureScorer.Verdict}
 * @param list what it was chosen from; null where no long list was rescored
 */
record RankedDerivation(
    Ranking ranking,
    Derivation derivation,
    Features correction,
    float[] wordScores,
    @Nullable ListAgreement list) {
  RankedDerivation(Ranking ranking, Derivation derivation) {
    this(ranking, derivation, Features.NONE, new float[0], null);
  }

  RankedDerivation in(ListAgreement whole) {
    return new RankedDerivation(ranking, derivation, correction, wordScores, whole);
  }

  double score() {
    return derivation.score() + correction.score();
  }

  RankedDerivation plus(FeatureScorer.Verdict verdict) {
    return new RankedDerivation(
        ranking,
        derivation,
        correction.plus(verdict.values()),
        verdict.wordScores().length > 0 ? verdict.wordScores() : wordScores,
        list);
  }

  /** Returns the lower-case yield. */
  List<String> tokens() {
    return Arrays.stream(derivation.words()).mapToObj(ranking.lesson()::targetWord).toList();
  }

  /** Returns the features of the whole derivation. */
  double[] features() {
    return corrected(ranking.search().features(derivation));
  }

  /** Returns those of its top step. */
  double[] topFeatures() {
    return corrected(ranking.search().stepFeatures(derivation));
  }

  private double[] corrected(double[] features) {
    double[] copy = features.clone();
    correction.addTo(copy);
    return copy;
  }
}
