package org.metataxis.models.mebtg;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.models.maxent.Example;
import org.metataxis.models.maxent.MaxEnt;
import org.metataxis.models.maxent.MaxEntTrainer;
import org.metataxis.models.structure.SpanFilter;
import org.metataxis.models.structure.TargetTree;

/** The grammar and its order model, which {@code depbtg} extends. */
public final class Bracketing implements TranslationModel {
  static final Option<Integer> MAX_SPAN = Option.of("max-span", Domain.integers(1, 100), 10, 30);
  static final Option<OrderFeatures> ORDER_FEATURES =
      Option.of(
          "order-features",
          Domain.choices(OrderFeatures.class),
          OrderFeatures.SOURCE_BOUNDARIES,
          OrderFeatures.FIRST_WORDS);

  private static final String ORDER_FILE = "order.maxent";

  private final TableSpec table;
  private final PhrasePairs phrases;
  private final SpanFilter filter;
  private final TargetTree.Use use;
  private final int maxSpan;
  private final OrderFeatures features;
  private final MaxEntTrainer trainer;

  /** Reads the options. */
  public Bracketing(Options options, TargetTree.Use use) {
    TableSpec plain = CommonOptions.phraseTable(options);
    this.table = plain.withDistinctStructures(!plain.smoothed());
    this.filter = options.get(SpanFilter.OPTION);
    this.phrases =
        new PhrasePairs(
            0,
            options.get(SharedOptions.PHRASE_LENGTH),
            options.get(SharedOptions.EVERY_WORD),
            pair -> TargetTree.of(pair, filter, use, !table.structuresDiffer()));
    this.use = use;
    this.maxSpan = Math.max(phrases.maxLength(), options.get(MAX_SPAN));
    this.features = options.get(ORDER_FEATURES);
    this.trainer = MaxEntTrainer.of(options);
  }

  @Override
  public Set<Layer> sourceLayers() {
    return Set.of();
  }

  @Override
  public Set<Layer> targetLayers() {
    return TargetTree.layers(filter, use);
  }

  @Override
  public List<TableSpec> tables() {
    return List.of(table);
  }

  @Override
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = new HashMap<>(Map.of(OrderModel.FEATURE, 0.4));
    if (features == OrderFeatures.SOURCE_BOUNDARIES) {
      weights.put(BracketingParser.INVERTED, 0.0);
    }
    return weights;
  }

  @Override
  public Optional<PhrasePairs> phrases() {
    return Optional.of(phrases);
  }

  @Override
  public RuleExtractor extractor(Vocabularies vocabularies) {
    return phrases;
  }

  @Override
  public void trainParts(
      TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
    progress.begin("Training the order model", 0);
    trainer
        .train(2, Example.collect(corpus, workers, features::examples))
        .write(directory.resolve(ORDER_FILE));
  }

  @Override
  public Function<DecodingContext, ForestBuilder> load(
      MappedDirectory directory, Vocabularies vocabularies) {
    return load(directory, List::of);
  }

  /** Loads a grammar in which each of the two merging rules comes in the given variants. */
  public Function<DecodingContext, ForestBuilder> load(
      MappedDirectory directory, Function<Rule, List<Rule>> variants) {
    MaxEnt order = MaxEnt.read(directory.path().resolve(ORDER_FILE));
    return context ->
        new BracketingParser(
            context,
            phrases.maxLength(),
            maxSpan,
            new OrderModel(order, features, context.weights()),
            variants);
  }
}
