package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/**
 * A model of strings whose rules also build a target tree, which dependency language models score.
 */
public abstract class TreeBuildingModel implements TranslationModel {
  private final TranslationModel strings;
  private final TargetModels target;

  /** Extends a model whose rules record their target structure. */
  protected TreeBuildingModel(TranslationModel strings, TargetModels target) {
    this.strings = strings;
    this.target = target;
  }

  @Override
  public Set<Layer> sourceLayers() {
    return strings.sourceLayers();
  }

  @Override
  public Set<Layer> targetLayers() {
    return strings.targetLayers();
  }

  @Override
  public List<TableSpec> tables() {
    return strings.tables();
  }

  @Override
  public Map<String, Double> initialWeights() {
    Map<String, Double> weights = target.initialWeights();
    weights.putAll(strings.initialWeights());
    return weights;
  }

  @Override
  public Optional<PhrasePairs> phrases() {
    return strings.phrases();
  }

  /** The first word heads all else. */
  @Override
  public int[] plainStructure(int[] target) {
    int head =
        IntStream.range(0, target.length)
            .filter(i -> !Rule.isVariable(target[i]))
            .findFirst()
            .orElse(0);
    IntArrayList structure =
        RuleStructure.header(Category.FIXED, false, RuleStructure.NONE, RuleStructure.NONE);
    for (int symbol = 0; symbol < target.length; symbol++) {
      RuleStructure.addSymbol(
          structure,
          symbol == head ? RuleStructure.NONE : head,
          Vocabulary.UNKNOWN,
          Vocabulary.UNKNOWN);
    }
    return structure.toIntArray();
  }

  @Override
  public RuleExtractor extractor(Vocabularies vocabularies) {
    return strings.extractor(vocabularies);
  }

  @Override
  public void trainParts(
      TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
    strings.trainParts(corpus, workers, progress, directory);
    target.train(corpus, progress, directory);
  }

  /** Loads the dependency language models, and makes the forests of a string model build trees. */
  protected final Function<DecodingContext, ForestBuilder> withTrees(
      Function<DecodingContext, ForestBuilder> builders,
      MappedDirectory directory,
      Vocabularies vocabularies,
      Merges merges) {
    BiFunction<ForestBuilder, Weights, ForestBuilder> adding =
        target.load(directory, vocabularies.labels(), merges);
    return context -> adding.apply(builders.apply(context), context.weights());
  }
}
