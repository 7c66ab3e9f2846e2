package org.metataxis.chassis.model;

/**
 * What a feature's values say about the quality of a translation.
 *
 * @param perTargetWord its weight in the confidence, for its value divided by the target's length
 * @param perSourceWord the same for the source's length
 * @param showsLoss whether its value in a step is ln P of that step losing the words that it does
 */
public record Evidence(double perTargetWord, double perSourceWord, boolean showsLoss) {
  /** The values say nothing. */
  public static final Evidence NONE = new Evidence(0, 0, false);
}
