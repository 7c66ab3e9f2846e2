package org.metataxis.models.dep2str;

import java.util.List;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;

/** Registers {@code dep2str}. */
public final class Dep2Str implements ModelProvider {

  @Override
  public String name() {
    return "dep2str";
  }

  @Override
  public List<Option<?>> options() {
    return Dep2StrOptions.ALL;
  }

  @Override
  public TranslationModel configure(Options options) {
    return new RelationModel(options, null);
  }
}
