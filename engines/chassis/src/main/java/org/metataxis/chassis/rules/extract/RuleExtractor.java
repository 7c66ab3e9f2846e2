package org.metataxis.chassis.rules.extract;

import org.metataxis.chassis.corpus.AlignedPair;

/** A model's way to find rules. It is called from several threads at once. */
@FunctionalInterface
public interface RuleExtractor {

  /** Gives every rule of a sentence pair to a sink. */
  void extract(AlignedPair pair, RuleSink sink);
}
