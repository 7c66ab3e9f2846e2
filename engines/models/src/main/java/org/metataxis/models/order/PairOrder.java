package org.metataxis.models.order;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.work.Progress;
import org.metataxis.models.place.TreePlace;

/** Registers the feature that sums ln P(swapped) − ln P(kept) over the pairs that are swapped. */
public final class PairOrder implements FeatureProvider {
  static final String NAME = "pairOrder";

  private static final String FILE = "pair.swaps";
  private static final double INITIAL_WEIGHT = 0.15;
  private static final Option<Boolean> ENABLED =
      Option.flag("pair-order", true, false).whenAbsent(false);

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED)
        ? Optional.of(new Configured(options.get(TreePlace.ENABLED)))
        : Optional.empty();
  }

  private record Configured(boolean seesClauses) implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, INITIAL_WEIGHT);
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      progress.begin("Training the order of word pairs", 0);
      SwapClassifier.train(corpus, seesClauses, directory.resolve(FILE));
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      SwapClassifier classifier = new SwapClassifier(directory, FILE);
      return weights -> new SwapScorer(classifier, seesClauses);
    }
  }
}
