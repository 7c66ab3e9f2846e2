package org.metataxis.models.str2dep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.metataxis.core.corpus.TrainingCorpus;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Glue;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.rules.Column;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.search.Weights;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.core.work.Workers;
import org.metataxis.models.hiero.Grammar;
import org.metataxis.models.hiero.Hiero;
import org.metataxis.models.structure.Operation;
import org.metataxis.models.structure.TargetModels;
import org.metataxis.models.structure.TargetTree;

/** Registers {@code str2dep}. */
public final class Str2Dep implements ModelProvider {

  @Override
  public String name() {
    return "str2dep";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    Map<String, String> options = new HashMap<>(new Hiero().defaults(strict));
    options.putAll(
        Map.of(
            "filter",
            "well-formed",
            "word-dependencies",
            "true",
            "tag-dependencies",
            Boolean.toString(!strict)));
    if (strict) {
      options.putAll(Map.of("source-symbols", "7", "lm-order", "3", "rescoring-order", "5"));
    }
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {
    // A variable has one head only if its span is well-formed.
    options.choice("filter", "well-formed");
    return new Configured(Grammar.of(options, TargetTree.Use.STRUCTURES), TargetModels.of(options));
  }

  private record Configured(Grammar grammar, TargetModels target) implements TranslationModel {
    @Override
    public Set<Layer> sourceLayers() {
      return Set.of();
    }

    @Override
    public Set<Layer> targetLayers() {
      return grammar.targetLayers();
    }

    /** Section 4 has one word alignment probability and no rule penalty. */
    @Override
    public List<TableSpec> tables() {
      return grammar.tables().stream()
          .map(
              table ->
                  table.smoothed()
                      ? table
                      : table
                          .withDistinctStructures(true)
                          .withOnly(Column.FORWARD, Column.BACKWARD, Column.LEX_FORWARD))
          .toList();
    }

    @Override
    public Map<String, Double> initialWeights() {
      Map<String, Double> weights = target.initialWeights();
      weights.put(Glue.FEATURE, Grammar.GLUE_WEIGHT);
      return weights;
    }

    @Override
    public RuleExtractor extractor(Vocabularies vocabularies) {
      return grammar.extractor();
    }

    @Override
    public void trainParts(
        TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      target.train(corpus, progress, directory);
    }

    /** A concatenation rule may combine its two structures by any of the four operations. */
    @Override
    public Function<DecodingContext, ForestBuilder> load(
        Path directory, Vocabularies vocabularies) {
      BiFunction<ForestBuilder, Weights, ForestBuilder> withTrees =
          target.load(directory, vocabularies.labels(), null);
      return context -> {
        Glue glue =
            new Glue(
                context.weights(),
                append ->
                    Arrays.stream(Operation.values())
                        .map(operation -> operation.applyTo(append))
                        .toList());
        return withTrees.apply(grammar.builder(context, glue), context.weights());
      };
    }
  }
}
