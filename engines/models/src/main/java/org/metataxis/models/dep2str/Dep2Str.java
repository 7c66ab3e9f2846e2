package org.metataxis.models.dep2str;

import java.util.Map;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;

/** Registers {@code dep2str}. */
public final class Dep2Str implements ModelProvider {

  @Override
  public String name() {
    return "dep2str";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    return Dep2StrOptions.defaults(strict);
  }

  @Override
  public TranslationModel configure(Options options) {
    return new RelationModel(options, null);
  }
}
