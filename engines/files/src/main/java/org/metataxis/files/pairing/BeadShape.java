package org.metataxis.files.pairing;

/**
 * How many passages of each side a step of an alignment takes. Brown, Lai and Mercer (1991) call
 * such a step a bead.
 */
enum BeadShape {
  ONE_TO_ONE(1, 1, 0.9, 0.89),
  SOURCE_ALONE(1, 0, 0.045, 0.005),
  TARGET_ALONE(0, 1, 0.045, 0.005),
  TWO_TO_ONE(2, 1, 0.005, 0.045),
  ONE_TO_TWO(1, 2, 0.005, 0.045),
  THREE_TO_ONE(3, 1, 0, 0.005),
  ONE_TO_THREE(1, 3, 0, 0.005);

  final int sources;
  final int targets;

  /** Its usual share among the beads of a document's blocks. */
  final double shareOfBlocks;

  /** Its usual share among the beads of a block's sentences. */
  final double shareOfSentences;

  BeadShape(int sources, int targets, double shareOfBlocks, double shareOfSentences) {
    this.sources = sources;
    this.targets = targets;
    this.shareOfBlocks = shareOfBlocks;
    this.shareOfSentences = shareOfSentences;
  }

  /**
   * Returns its place in an array that has an entry for each shape, in the order of {@link
   * #values}.
   */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  boolean isPair() {
    return sources > 0 && targets > 0;
  }
}
