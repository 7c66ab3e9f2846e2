package org.metataxis.models.depbtg;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.metataxis.core.corpus.TrainingCorpus;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.model.DecodingContext;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.ModelProvider;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.TranslationModel;
import org.metataxis.core.search.Rule;
import org.metataxis.core.work.Progress;
import org.metataxis.core.work.Workers;
import org.metataxis.models.maxent.MaxEnt;
import org.metataxis.models.maxent.MaxEntTrainer;
import org.metataxis.models.mebtg.Bracketing;
import org.metataxis.models.mebtg.MeBtg;
import org.metataxis.models.structure.MergeModel;
import org.metataxis.models.structure.TargetModels;
import org.metataxis.models.structure.TargetTree;
import org.metataxis.models.structure.TreeBuildingModel;

/** Registers {@code depbtg}. */
public final class DepBtg implements ModelProvider {
  private static final String OPERATION_FILE = "operation.maxent";

  @Override
  public String name() {
    return "depbtg";
  }

  @Override
  public Map<String, String> defaults(boolean strict) {
    Map<String, String> options = new HashMap<>(new MeBtg().defaults(strict));
    options.putAll(
        Map.of(
            "filter",
            strict ? "gaps" : "none",
            "operation-features",
            "bigram",
            "word-dependencies",
            "true",
            "tag-dependencies",
            "true"));
    // The paper keeps 50 hypotheses. Each string is built with three operations, so more are tried.
    options.put("beam", strict ? "150" : "200");
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {
    String features =
        options.choice("operation-features", "lexical", "pos", "unigram", "bigram", "all");
    return new Configured(
        new Bracketing(options, TargetTree.Use.STRUCTURES_WITH_GAPS),
        TargetModels.of(options),
        OperationFeatures.valueOf(features.toUpperCase(Locale.ROOT)),
        MaxEntTrainer.of(options));
  }

  private static final class Configured extends TreeBuildingModel {
    private final Bracketing grammar;
    private final OperationFeatures features;
    private final MaxEntTrainer trainer;

    Configured(
        Bracketing grammar,
        TargetModels target,
        OperationFeatures features,
        MaxEntTrainer trainer) {
      super(grammar, target);
      this.grammar = grammar;
      this.features = features;
      this.trainer = trainer;
    }

    @Override
    public Map<String, Double> initialWeights() {
      Map<String, Double> weights = super.initialWeights();
      weights.put(MergeModel.FEATURE, 0.1);
      return weights;
    }

    @Override
    public void trainParts(
        TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      super.trainParts(corpus, workers, progress, directory);
      progress.begin("Training the operation model", 0);
      trainer
          .train(OperationModel.OPERATIONS.size(), features.examples(corpus, workers))
          .write(directory.resolve(OPERATION_FILE));
    }

    /** Section 3.1: straight and inverted, times three operations, are the six merging rules. */
    @Override
    public Function<DecodingContext, ForestBuilder> load(
        Path directory, Vocabularies vocabularies) {
      MaxEnt operations = MaxEnt.read(directory.resolve(OPERATION_FILE));
      return withTrees(
          grammar.load(
              directory,
              (Rule merge) ->
                  OperationModel.OPERATIONS.stream()
                      .map(operation -> operation.applyTo(merge))
                      .toList()),
          directory,
          vocabularies,
          () -> new OperationModel(operations, features));
    }
  }
}
