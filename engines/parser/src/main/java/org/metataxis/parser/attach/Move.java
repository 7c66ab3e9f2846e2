package org.metataxis.parser.attach;

/**
 * The transitions of the arc-standard system (Nivre 2004). A shift also settles the word's tag
 * (Bohnet and Nivre 2012).
 */
enum Move {
  /** Puts the next word on the stack, with its likeliest tag. */
  SHIFT(0),
  /** The same with its second tag. */
  SHIFT_RETAGGED(0),
  /** Makes the top of the stack the head of the word below it. */
  LEFT(1),
  /** Makes the top of the stack a dependent of the word below it. */
  RIGHT(2);

  /** The number of weights that a feature has. */
  static final int COLUMNS = 3;

  /** Which of a feature's weights counts for this move. */
  final int column;

  Move(int column) {
    this.column = column;
  }
}
