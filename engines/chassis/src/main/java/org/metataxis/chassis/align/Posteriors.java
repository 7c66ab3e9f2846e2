package org.metataxis.chassis.align;

/** The probability that each direction of alignment gives to each link of one sentence pair. */
interface Posteriors {
  int sourceLength();

  int targetLength();

  /** Returns the probability that the target word comes from the source word. */
  double forward(int source, int target);

  /** Returns the probability that the source word comes from the target word. */
  double reverse(int source, int target);
}
