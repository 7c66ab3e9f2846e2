package org.metataxis.models.place;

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
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.models.maxent.HashedLogistic;

/**
 * Registers the feature that scores the words of a rule against their place in the source's
 * dependency tree.
 */
public final class TreePlace implements FeatureProvider {
  /** It also shows the kind of clause to the feature for the order of pairs. */
  public static final Option<Boolean> ENABLED =
      Option.flag("tree-place", true, false).whenAbsent(false);

  static final String NAME = "treePlace";
  private static final String FILE = "tree.places";
  private static final String KIND = "places";
  private static final double INITIAL_WEIGHT = 0.3;

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Map<String, String> forSmallCorpus() {
    return Map.of(ENABLED.name(), "false");
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED) && model.sourceLayers().contains(Layer.DEPENDENCIES)
        ? Optional.of(new Configured())
        : Optional.empty();
  }

  private static final class Configured implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, INITIAL_WEIGHT);
    }

    @Override
    public boolean isGuard() {
      return true;
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      progress.begin("Training the places in the tree", 0);
      new PlaceTraining(corpus).run().write(directory.resolve(FILE), KIND);
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      HashedLogistic classifier = new HashedLogistic(directory.map(FILE, KIND));
      return weights -> new PlaceScorer(classifier);
    }
  }
}
