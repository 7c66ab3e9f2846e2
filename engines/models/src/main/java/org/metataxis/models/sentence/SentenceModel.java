package org.metataxis.models.sentence;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SlowFeature;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.work.Progress;

/**
 * Registers the sentence model, which rescores each k-best list. The option {@code effort} says how
 * long it trains.
 */
public final class SentenceModel implements FeatureProvider {
  private static final String FILE = "sentence.network";

  private static final int STEPS_PER_CHECKPOINT = 400;
  private static final double WORD_WEIGHT = 0.22;
  private static final double LINK_WEIGHT = 0.28;
  private static final double LENGTH_WEIGHT = 0.1;

  private static final Option<Level> EFFORT =
      Option.of("effort", Domain.choices(Level.class), Level.DEFAULT, Level.QUICK)
          .whenAbsent(Level.QUICK);
  private static final Option<Integer> LEAST_WORDS =
      Option.of("sentence-min-words", Domain.integers(0, Integer.MAX_VALUE), 50_000, 50_000)
          .whenAbsent(50_000);
  private static final Option<Integer> WIDTH =
      Option.of(
              "sentence-width",
              Domain.among(Integer.class, List.of(32, 64, 128, 256, 384, 512)),
              256,
              256)
          .whenAbsent(256);
  private static final Option<Boolean> SEES_TREES =
      Option.flag("sentence-trees", true, true).whenAbsent(true);
  private static final Option<Integer> LIST_WORDS =
      Option.of("sentence-list-words", Domain.integers(1, 1_000_000), 1000, 1000)
          .whenAbsent(1000)
          .ofSearch();

  /** An effort: the networks that it trains, and for how long each. */
  enum Level {
    QUICK(0, 0, 0),
    DEFAULT(4800, 14, 1),
    THOROUGH(9600, 24, 2);

    private final int steps;
    private final int passes;
    private final int networks;

    Level(int steps, int passes, int networks) {
      this.steps = steps;
      this.passes = passes;
      this.networks = networks;
    }

    List<ReadingOrder> orders() {
      return ReadingOrder.first(networks);
    }
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EFFORT, LEAST_WORDS, WIDTH, SEES_TREES, LIST_WORDS);
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(EFFORT) == Level.QUICK
        ? Optional.empty()
        : Optional.of(
            new Configured(
                options.get(EFFORT),
                options.get(LEAST_WORDS),
                SentenceNetwork.Sizes.ofWidth(options.get(WIDTH)),
                options.get(SEES_TREES),
                options.get(LIST_WORDS)));
  }

  private record Configured(
      Level effort, int leastWords, SentenceNetwork.Sizes sizes, boolean seesTrees, int listWords)
      implements SlowFeature {
    @Override
    public Map<String, Double> initialWeights() {
      Map<String, Double> weights = new HashMap<>(Map.of(ListScorer.LENGTH, LENGTH_WEIGHT));
      for (ReadingOrder order : effort.orders()) {
        weights.put(order.wordFeature(), WORD_WEIGHT / effort.networks);
        weights.put(order.linkFeature(), LINK_WEIGHT / effort.networks);
      }
      return weights;
    }

    @Override
    public String fileName() {
      return FILE;
    }

    @Override
    public void trainOnce(
        TrainingCorpus corpus, Workers workers, Progress progress, Path file, Path checkpoint) {
      if (corpus.targetWordCount() <= leastWords) {
        progress.note(
            "Leaving out the sentence model: it needs over %s target words to help, and there are %s"
                .formatted(leastWords, corpus.targetWordCount()));
        new BinaryWriter(file, TrainedNetworks.KIND).close();
      } else {
        new SentenceTraining(corpus, seesTrees, workers, progress)
            .train(
                effort.orders(),
                sizes,
                new SentenceTraining.Budget(effort.steps, effort.passes, STEPS_PER_CHECKPOINT),
                checkpoint)
            .write(file);
      }
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      MappedFile file = directory.map(FILE, TrainedNetworks.KIND);
      if (file.size() == 0) {
        return weights -> new FeatureScorer.Silent();
      }
      // The fast preset never asks for the weights, and so does not wait for them.
      AtomicReference<ListScorer.@Nullable Loaded> read = new AtomicReference<>();
      return weights ->
          new ListScorer(
              Objects.requireNonNull(
                  read.updateAndGet(
                      known ->
                          known != null
                              ? known
                              : new ListScorer.Loaded(TrainedNetworks.read(file)))),
              seesTrees,
              listWords,
              weights);
    }
  }
}
