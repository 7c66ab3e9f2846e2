package org.metataxis.models.structure;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.search.Rule;

/**
 * How a model joins two translations that no learned rule joins.
 *
 * @param operations the ways to combine their structures
 * @param model makes one thread's model of operations; null where categories decide instead
 * @param bestAlone whether a merge takes its best operation, in place of a hypothesis for each
 */
public record Merges(
    List<Operation> operations, @Nullable Supplier<MergeModel> model, boolean bestAlone) {
  /**
   * The option for {@link #bestAlone}. A cutoff would drop the other operations' hypotheses anyway.
   */
  public static final Option<Boolean> BEST_OPERATION =
      Option.flag("best-operation", true, false).whenAbsent(false).ofSearch();

  /** Returns the rules that stand for a rule that merges two variables. */
  public List<Rule> variants(Rule merge) {
    return bestAlone
        ? List.of(merge)
        : operations.stream().map(operation -> operation.applyTo(merge)).toList();
  }
}
