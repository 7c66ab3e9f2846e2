package org.metataxis.parser.learn;

/**
 * Makes the decisions of a step. A step is written once, for a trained judge and a learning one.
 */
@FunctionalInterface
public interface Decider {
  /** Stands for the right outcome outside training. */
  int UNKNOWN = -1;

  /** Returns the best outcome. A judge in training then learns from the right one. */
  int decide(Clues clues, int right);
}
