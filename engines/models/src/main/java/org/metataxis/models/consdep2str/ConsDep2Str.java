package org.metataxis.models.consdep2str;

import java.util.HashMap;
import java.util.Map;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.models.dep2str.Dep2Str;
import org.metataxis.models.dep2str.RelationModel;

/** Registers {@code consdep2str}. */
public final class ConsDep2Str implements ModelProvider {

  @Override
  public String name() {
    return "consdep2str";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    Map<String, String> options = new HashMap<>(new Dep2Str().defaults(strict));
    options.put("phrase-length", "7");
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {
    return new RelationModel(options, ConstituentLabels::new);
  }
}
