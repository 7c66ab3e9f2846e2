package org.metataxis.models.mebtg;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.models.maxent.MaxEntTrainer;
import org.metataxis.models.structure.SpanFilter;
import org.metataxis.models.structure.TargetTree;

/** Registers {@code mebtg}. */
public final class MeBtg implements ModelProvider {

  @Override
  public String name() {
    return "mebtg";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(MaxEntTrainer.OPTIONS);
    options.addAll(
        List.of(
            SharedOptions.PHRASE_LENGTH,
            SharedOptions.EVERY_WORD,
            SpanFilter.OPTION,
            Bracketing.MAX_SPAN,
            Bracketing.ORDER_FEATURES,
            CommonOptions.BEAM.withValues(80, 50),
            CommonOptions.THRESHOLD.withValues(0.001, 0.1)));
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {
    return new Bracketing(options, TargetTree.Use.FILTER);
  }
}
