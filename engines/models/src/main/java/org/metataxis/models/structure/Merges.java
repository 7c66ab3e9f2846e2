package org.metataxis.models.structure;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.model.CommonOptions;
import org.metataxis.core.option.Options;
import org.metataxis.core.search.Rule;

/**
 * How a model joins two translations that no learned rule joins.
 *
 * @param operations the ways to combine their structures
 * @param model makes one thread's model of operations; null where categories decide instead
 * @param bestAlone whether a merge takes its best operation, in place of a hypothesis for each
 */
public record Merges(
    List<Operation> operations, @Nullable Supplier<MergeModel> model, boolean bestAlone) {
  /** A search with a cutoff would keep the best operation alone anyway, so it builds no other. */
  public static boolean takesBestAlone(Options options) {
    return options.get(CommonOptions.CUTOFF) > 0;
  }

  /** Returns the rules that stand for a rule that merges two variables. */
  public List<Rule> variants(Rule merge) {
    return bestAlone
        ? List.of(merge)
        : operations.stream().map(operation -> operation.applyTo(merge)).toList();
  }
}
