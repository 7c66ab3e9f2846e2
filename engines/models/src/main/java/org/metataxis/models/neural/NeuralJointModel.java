package org.metataxis.models.neural;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Evidence;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.work.Progress;

/**
 * Registers the feature that sums ln P(e | the two words before e, the source around e's link),
 * after Devlin et al. 2014, "Fast and Robust Neural Network Joint Models".
 */
public final class NeuralJointModel implements FeatureProvider {
  static final String NAME = "neural";

  private static final String FILE = "joint.network";
  private static final double INITIAL_WEIGHT = 0.25;

  /** Training sees at most so many words for each epoch that is asked for. */
  private static final long WORDS_PER_EPOCH = 3_000_000;

  private static final Option<Boolean> ENABLED =
      Option.flag("neural", true, false).whenAbsent(false);
  private static final Option<Integer> EPOCHS =
      Option.of("neural-epochs", Domain.integers(1, 100), 3, 3).whenAbsent(3);
  private static final Option<Integer> LEAST_WORDS =
      Option.of("neural-min-words", Domain.integers(0, Integer.MAX_VALUE), 100_000, 100_000)
          .whenAbsent(100_000);

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED, EPOCHS, LEAST_WORDS);
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED)
        ? Optional.of(new Configured(options.get(EPOCHS), options.get(LEAST_WORDS)))
        : Optional.empty();
  }

  private record Configured(int epochs, int leastWords) implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, INITIAL_WEIGHT);
    }

    @Override
    public Evidence evidence() {
      return new Evidence(0.14, 0, false);
    }

    @Override
    public boolean isCostly() {
      return true;
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      if (corpus.targetWordCount() <= leastWords) {
        Network.writeUntrained(directory.resolve(FILE));
      } else {
        new NetworkTrainer(corpus, Products.fastest(progress), workers)
            .train(epochs, epochs * WORDS_PER_EPOCH, progress, directory.resolve(FILE));
      }
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      Optional<Network> trained = Network.open(directory, FILE);
      return weights ->
          trained
              .<FeatureScorer>map(network -> new JointScorer(network, weights))
              .orElseGet(FeatureScorer.Silent::new);
    }
  }
}
