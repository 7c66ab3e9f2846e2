package org.metataxis.models.hiero;

import java.util.Map;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.models.structure.TargetTree;

/** Registers {@code hiero}. */
public final class Hiero implements ModelProvider {

  @Override
  public String name() {
    return "hiero";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    return Map.of(
        "initial-length",
        "10",
        "source-symbols",
        "5",
        "max-span",
        strict ? "10" : "15",
        "phrase-length",
        strict ? "0" : "7",
        "min-count",
        strict ? "0" : "1.01",
        "filter",
        "none",
        "phrase-filter",
        "none",
        "beam",
        "200");
  }

  @Override
  public TranslationModel configure(Options options) {
    return Grammar.of(options, TargetTree.Use.FILTER);
  }
}
