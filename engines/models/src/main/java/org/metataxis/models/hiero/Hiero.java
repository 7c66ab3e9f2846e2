package org.metataxis.models.hiero;

import java.util.List;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.models.structure.SpanFilter;
import org.metataxis.models.structure.TargetTree;

/** Registers {@code hiero}. */
public final class Hiero implements ModelProvider {

  @Override
  public String name() {
    return "hiero";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Grammar.INITIAL_LENGTH,
        Grammar.SOURCE_SYMBOLS,
        Grammar.MAX_SPAN,
        Grammar.PHRASE_FILTER,
        SpanFilter.OPTION,
        SharedOptions.PHRASE_LENGTH_OR_NONE,
        SharedOptions.MIN_COUNT,
        CommonOptions.BEAM.withValues(100, 200),
        CommonOptions.CUTOFF.withValues(6.0, 0.0));
  }

  @Override
  public TranslationModel configure(Options options) {
    return Grammar.of(options, TargetTree.Use.FILTER);
  }
}
