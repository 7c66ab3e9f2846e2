package org.metataxis.chassis.rules;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says which rules search may use. */
@FunctionalInterface
public interface RuleFilter {
  /** Returns a test of the target sides of a source side's rules, or null if all may be used. */
  @Nullable Predicate<int[]> forSource(int[] symbols);
}
