package org.metataxis.models.mebtg;

import java.util.HashMap;
import java.util.Map;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.models.maxent.MaxEntTrainer;
import org.metataxis.models.structure.TargetTree;

/** Registers {@code mebtg}. */
public final class MeBtg implements ModelProvider {

  @Override
  public String name() {
    return "mebtg";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    Map<String, String> options = new HashMap<>(MaxEntTrainer.defaults(strict));
    options.putAll(
        Map.of(
            "phrase-length",
            "7",
            "every-word",
            Boolean.toString(!strict),
            "filter",
            "none",
            "max-span",
            strict ? "30" : "10",
            "order-features",
            strict ? "first-words" : "source-boundaries",
            "beam",
            strict ? "50" : "80"));
    if (strict) {
      options.put("threshold", "0.1");
    }
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {
    return new Bracketing(options, TargetTree.Use.FILTER);
  }
}
