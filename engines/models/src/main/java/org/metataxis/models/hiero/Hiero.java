package org.metataxis.models.hiero;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Glue;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.text.Layer;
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
        strict ? "200" : "100");
  }

  @Override
  public TranslationModel configure(Options options) {
    return new Configured(Grammar.of(options, TargetTree.Use.FILTER));
  }

  private record Configured(Grammar grammar) implements TranslationModel {
    @Override
    public Set<Layer> sourceLayers() {
      return Set.of();
    }

    @Override
    public Set<Layer> targetLayers() {
      return grammar.targetLayers();
    }

    @Override
    public List<TableSpec> tables() {
      return grammar.tables();
    }

    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(Glue.FEATURE, Grammar.GLUE_WEIGHT);
    }

    @Override
    public OptionalInt hierarchicalSpan() {
      return OptionalInt.of(Math.max(grammar.maxSpan(), grammar.phraseLength()));
    }

    @Override
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return grammar.extractor();
    }

    @Override
    public Function<DecodingContext, ForestBuilder> load(
        Path directory, Vocabularies vocabularies) {
      return context -> grammar.builder(context, new Glue(context.weights()));
    }
  }
}
