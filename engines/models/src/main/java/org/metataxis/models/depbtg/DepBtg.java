package org.metataxis.models.depbtg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.core.work.Progress;
import org.metataxis.models.maxent.MaxEnt;
import org.metataxis.models.maxent.MaxEntTrainer;
import org.metataxis.models.mebtg.Bracketing;
import org.metataxis.models.mebtg.MeBtg;
import org.metataxis.models.structure.MergeModel;
import org.metataxis.models.structure.Merges;
import org.metataxis.models.structure.SpanFilter;
import org.metataxis.models.structure.TargetModels;
import org.metataxis.models.structure.TargetTree;
import org.metataxis.models.structure.TreeBuildingModel;

/** Registers {@code depbtg}. */
public final class DepBtg implements ModelProvider {
  private static final String OPERATION_FILE = "operation.maxent";
  private static final Option<OperationFeatures> OPERATION_FEATURES =
      Option.of(
          "operation-features",
          Domain.choices(OperationFeatures.class),
          OperationFeatures.BIGRAM,
          OperationFeatures.BIGRAM);

  @Override
  public String name() {
    return "depbtg";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(new MeBtg().options());
    options.addAll(
        List.of(
            OPERATION_FEATURES,
            SpanFilter.OPTION.withValues(SpanFilter.NONE, SpanFilter.GAPS),
            Merges.BEST_OPERATION,
            TargetModels.WORD_DEPENDENCIES,
            TargetModels.TAG_DEPENDENCIES,
            // Strict has the paper's 50 hypotheses for each of a string's three operations.
            CommonOptions.BEAM.withValues(80, 150)));
    return options;
  }

  @Override
  public TranslationModel configure(Options options) {

    return new Configured(
        new Bracketing(options, TargetTree.Use.STRUCTURES_WITH_GAPS),
        TargetModels.of(options),
        options.get(OPERATION_FEATURES),
        MaxEntTrainer.of(options),
        options.get(Merges.BEST_OPERATION));
  }

  private static final class Configured extends TreeBuildingModel {
    private final Bracketing grammar;
    private final OperationFeatures features;
    private final MaxEntTrainer trainer;
    private final boolean bestAlone;

    Configured(
        Bracketing grammar,
        TargetModels target,
        OperationFeatures features,
        MaxEntTrainer trainer,
        boolean bestAlone) {
      super(grammar, target);
      this.grammar = grammar;
      this.features = features;
      this.trainer = trainer;
      this.bestAlone = bestAlone;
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
        MappedDirectory directory, Vocabularies vocabularies) {
      MaxEnt operations = MaxEnt.read(directory.path().resolve(OPERATION_FILE));
      Merges merges =
          new Merges(
              OperationModel.OPERATIONS, () -> new OperationModel(operations, features), bestAlone);
      return withTrees(grammar.load(directory, merges::variants), directory, vocabularies, merges);
    }
  }
}
