package org.metataxis.models.consdep2str;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.models.dep2str.Dep2Str;
import org.metataxis.models.dep2str.RelationModel;

/** Registers {@code consdep2str}. */
public final class ConsDep2Str implements ModelProvider {

  @Override
  public String name() {
    return "consdep2str";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(new Dep2Str().options());
    options.add(SharedOptions.PHRASE_LENGTH_OR_NONE.withValues(7, 7));
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {
    return new RelationModel(options, ConstituentLabels::new);
  }
}
