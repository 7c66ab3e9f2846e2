package org.metataxis.models.mebtg;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.core.model.CommonOptions;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.SharedOptions;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.option.Option;
import org.metataxis.core.option.Options;
import org.metataxis.models.maxent.MaxEntTrainer;
import org.metataxis.models.structure.Filter;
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
            Filter.OPTION,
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
