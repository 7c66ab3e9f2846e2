package org.metataxis.core.decode;

import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Features;

/**
 * A derivation in its final place among a sentence's translations.
 *
 * @param derivation what search found
 * @param correction what rescoring changed in its features; this belongs to the top step
 */
record RankedDerivation(Derivation derivation, Features correction) {

  RankedDerivation plus(Features more) {
    return new RankedDerivation(derivation, correction.plus(more));
  }

  double score() {
    return derivation.score() + correction.score();
  }

  /** Returns a copy of the features of the derivation or of its top step, corrected. */
  double[] corrected(double[] features) {
    double[] copy = features.clone();
    correction.addTo(copy);
    return copy;
  }
}
