package org.metataxis.chassis.rules;

/** A feature that is stored with each rule. Probabilities are natural logarithms. */
public enum Column {
  /** P(t|s), by relative frequency. */
  FORWARD("forward", true, 0.25, new QuantizationGrid(8, -1f / 16)),
  /** P(s|t), by relative frequency. */
  BACKWARD("backward", true, 0.2, new QuantizationGrid(8, -1f / 16)),
  /** The lexical weight of the target given the source (Koehn et al. 2003, section 4.4). */
  LEX_FORWARD("lexForward", true, 0.15, new QuantizationGrid(8, -1f / 5)),
  /** The lexical weight of the source given the target. */
  LEX_BACKWARD("lexBackward", true, 0.15, new QuantizationGrid(8, -1f / 5)),
  /** 1 for a rule seen at most once, falling towards 0 as it is seen more. */
  RARE("rare", false, -0.2, new QuantizationGrid(5, 1f / 30)),
  /** The same for the rule's source side. */
  RARE_SOURCE("rareSource", false, 0, new QuantizationGrid(5, 1f / 30)),
  /** The number of source words without a link. */
  DROPPED("dropped", false, -0.1, new QuantizationGrid(3, 1)),
  /** The number of target words without a link. */
  INSERTED("inserted", false, 0, new QuantizationGrid(3, 1));

  private final String label;
  private final boolean inPapers;
  private final double initialWeight;

  @SuppressWarnings("ImmutableEnumChecker")
  private final QuantizationGrid grid;

  Column(String label, boolean inPapers, double initialWeight, QuantizationGrid grid) {
    this.grid = grid;
    this.label = label;
    this.inPapers = inPapers;
    this.initialWeight = initialWeight;
  }

  QuantizationGrid grid() {
    return grid;
  }

  String label() {
    return label;
  }

  boolean inPapers() {
    return inPapers;
  }

  /** Returns the weight before tuning, which also decides which rules are stored. */
  public double initialWeight() {
    return initialWeight;
  }
}
