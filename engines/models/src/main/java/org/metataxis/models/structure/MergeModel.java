package org.metataxis.models.structure;

/** Says how likely an operation is on two neighbouring structures that are not empty. */
@FunctionalInterface
public interface MergeModel {
  /** The feature that holds the log probability. */
  String FEATURE = "operation";

  /** Returns the natural logarithm of the probability, or negative infinity to forbid it. */
  double logProbability(Structure<Head> left, Structure<Head> right, Operation operation);
}
