package org.metataxis.chassis.rules.extract;

import java.util.List;
import org.metataxis.core.result.Span;

/**
 * What a model asks of the target side of the rules from one sentence pair, and records about it.
 */
public interface TargetSyntax {
  /** For models whose target side is a string. */
  TargetSyntax NONE = new TargetSyntax() {};

  /** Tells whether a target span may be a rule's target side, or one of its variables. */
  default boolean admits(Span span) {
    return true;
  }

  /** Adds the structure of a target span to a draft. The holes are in target order. */
  default void describe(Span whole, List<RuleDraft.Hole> holes, RuleDraft draft) {}
}
