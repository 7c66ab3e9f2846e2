package org.metataxis.models.clause;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.KneserNey;
import org.metataxis.chassis.lm.NgramBudget;
import org.metataxis.chassis.lm.NgramCompactor;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/**
 * Registers an n-gram model over the frame of a translation: the words that translate {@link
 * ClauseWords}, and those without a link. With the noun phrases gone, a modal stands next to its
 * verb, and a verb next to its particle.
 */
public final class ClauseFrames implements FeatureProvider {
  static final String NAME = "clauseFrame";

  /** Counts the words of the frame. Without it each verb would cost, and dropping it would pay. */
  static final String WORDS = "frameWords";

  private static final String SYMBOLS_FILE = "frame.symbols";
  private static final String NGRAMS_FILE = "frames.lm";
  private static final int ORDER = 5;
  private static final NgramBudget BUDGET = new NgramBudget(500_000, 0.1);
  private static final int MOST_TREES = 100_000;
  private static final double INITIAL_WEIGHT = 0.5;

  private static final Option<Boolean> ENABLED =
      Option.flag("clause-frames", true, false).whenAbsent(false);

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
    return options.get(ENABLED)
            && model.sourceLayers().containsAll(Set.of(Layer.TAGS, Layer.DEPENDENCIES))
        ? Optional.of(new Configured())
        : Optional.empty();
  }

  private static final class Configured implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, INITIAL_WEIGHT, WORDS, INITIAL_WEIGHT);
    }

    @Override
    public boolean isGuard() {
      return true;
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      progress.begin("Training the frames of clauses", 0);
      Vocabulary labels = corpus.vocabularies().labels();
      ClauseWords clauseWords =
          ClauseWords.learn(
              corpus.sources().stream()
                  .limit(MOST_TREES)
                  .map(source -> source.unpack(labels))
                  .toList(),
              labels.size());
      long[] counts = new long[corpus.vocabularies().target().size()];
      for (int pair = 0; pair < corpus.size(); pair++) {
        Arrays.stream(frame(corpus.pair(pair), clauseWords, (word, tag) -> word))
            .forEach(word -> counts[word]++);
      }
      FrameSymbols symbols =
          FrameSymbols.learn(clauseWords, counts, corpus.vocabularies().target());
      symbols.write(directory.resolve(SYMBOLS_FILE));
      List<int[]> frames =
          IntStream.range(0, corpus.size())
              .mapToObj(pair -> frame(corpus.pair(pair), clauseWords, symbols::of))
              .toList();
      NgramCompactor.write(
          KneserNey.estimate(frames, FrameSymbols.size(labels.size()), ORDER, BUDGET),
          true,
          directory.resolve(NGRAMS_FILE));
    }

    private static int[] frame(
        AlignedPair pair, ClauseWords clauseWords, IntBinaryOperator symbol) {
      BitSet inFrame = clauseWords.in(pair.source());
      IntArrayList frame = new IntArrayList();
      for (int at = 0; at < pair.target().size(); at++) {
        int word = pair.target().words()[at];
        if (pair.sourcesOf(at).length == 0) {
          frame.add(symbol.applyAsInt(word, 0));
        }
        Arrays.stream(pair.sourcesOf(at))
            .filter(inFrame::get)
            .findFirst()
            .ifPresent(source -> frame.add(symbol.applyAsInt(word, pair.source().tags()[source])));
      }
      return frame.toIntArray();
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      FrameSymbols symbols = FrameSymbols.read(directory, SYMBOLS_FILE);
      NgramModel model = NgramModel.open(directory, NGRAMS_FILE);
      return weights -> new FrameScorer(symbols, model, weights);
    }
  }
}
