package org.metataxis.parser.attach;

import org.metataxis.parser.learn.Clues;

/** Weights for the moves. */
interface MoveScorer {
  /** Sets {@link Move#COLUMNS} sums to what the features weigh. */
  void score(Clues clues, int[] sums);
}
