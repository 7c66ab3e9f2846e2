package org.metataxis.models.structure;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;

/**
 * The dependency language models that a translation model uses.
 *
 * @param overWords whether it has one over words
 * @param overTags whether it has one over tags
 * @param compact whether their weights are rounded
 */
public record TargetModels(boolean overWords, boolean overTags, boolean compact) {
  /** The feature that holds the word model's log10 probability. */
  public static final String WORD_LM = "depLm";

  /** The feature that holds the tag model's. */
  public static final String TAG_LM = "depTagLm";

  /** The feature that counts ill-formed structures. */
  public static final String DISCOUNT = "illFormed";

  /** The option for the model over words. */
  public static final Option<Boolean> WORD_DEPENDENCIES =
      Option.flag("word-dependencies", true, true);

  /** The option for the model over tags. */
  public static final Option<Boolean> TAG_DEPENDENCIES =
      Option.flag("tag-dependencies", true, true);

  /** Reads the options {@code word-dependencies} and {@code tag-dependencies}. */
  public static TargetModels of(Options options) {
    return new TargetModels(
        options.get(WORD_DEPENDENCIES),
        options.get(TAG_DEPENDENCIES),
        options.get(CommonOptions.COMPACT));
  }

  /** Returns the features with their untuned weights, in a map to add to. */
  Map<String, Double> initialWeights() {
    Map<String, Double> weights = new HashMap<>(Map.of(DISCOUNT, -0.5));
    if (overWords) {
      weights.put(WORD_LM, 0.05);
    }
    if (overTags) {
      weights.put(TAG_LM, 0.05);
    }
    return weights;
  }

  /** Estimates the models from a corpus's target trees. */
  void train(TrainingCorpus corpus, Progress progress, Path directory) {
    progress.begin("Building the dependency language models", 0);
    if (overWords) {
      DependencyLm.train(corpus, false, compact, directory);
    }
    if (overTags) {
      DependencyLm.train(corpus, true, compact, directory);
    }
  }

  /** Loads the models, and returns a way to make a string model's forest builder build trees. */
  BiFunction<ForestBuilder, Weights, ForestBuilder> load(
      MappedDirectory directory, Vocabulary labels, Merges merges) {
    DependencyLm words = overWords ? DependencyLm.open(directory, false) : null;
    DependencyLm tags = overTags ? DependencyLm.open(directory, true) : null;
    return (strings, weights) ->
        new TreeBuilding(
            strings,
            labels,
            new DependencyScorer(
                new HeadCombiner(
                    words == null ? null : new ChainScorer(words, weights, WORD_LM),
                    tags == null ? null : new ChainScorer(tags, weights, TAG_LM),
                    merges.model() != null,
                    weights),
                merges,
                weights));
  }

  private record TreeBuilding(ForestBuilder strings, Vocabulary labels, DependencyScorer scorer)
      implements ForestBuilder {
    @Override
    public Node build(SourceSentence sentence) {
      scorer.startSentence();
      return strings.build(sentence);
    }

    @Override
    public List<Scorer> scorers() {
      return Stream.concat(strings.scorers().stream(), Stream.of(scorer)).toList();
    }

    @Override
    public AnalyzedSentence analyze(Derivation derivation, List<String> words) {
      return TreeAssembler.assemble(derivation, scorer::layoutOf, words, labels);
    }
  }
}
