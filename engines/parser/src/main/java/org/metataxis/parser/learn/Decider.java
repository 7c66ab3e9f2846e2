package org.metataxis.parser.learn;

/**
 * Makes the decisions of one step of the parser. A step is written once against this interface, and
 * runs with a {@link Classifier} when parsing and with a {@link Perceptron} in training.
 */
@FunctionalInterface
public interface Decider {
  /** Stands for the right outcome outside training. */
  int UNKNOWN = -1;

  /** Returns the best outcome. In training, the decider then learns from the right one. */
  int decide(Clues clues, int right);
}
