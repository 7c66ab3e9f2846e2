package org.metataxis.models.meaning;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Evidence;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

/**
 * Registers the feature that sums ln P(lost | f) over the source words f that a rule loses. A word
 * is lost if it has no link, or links only to the target's most frequent words. The corpus does
 * that often to function words and seldom to content words, so no list of either is needed.
 *
 * <p>The file has each source word's cost in steps of 1/16, and a bit for each frequent target
 * word.
 */
public final class Deletions implements FeatureProvider {
  private static final String NAME = "deletion";
  private static final String FILE = "source.deletions";
  private static final String KIND = "deletions";

  private static final int STEPS = 16;

  /** A target word is frequent if it is at least one in so many. */
  private static final int FREQUENT = 400;

  /** A word that was never seen counts as seen so often, and lost once. */
  private static final double PRIOR = 8;

  private static final Option<Boolean> ENABLED =
      Option.flag("deletions", true, false).whenAbsent(false);

  private static final double LIGHT_WEIGHT = 0.1;
  private static final Option<Double> WEIGHT =
      Option.of("deletion-weight", Domain.numbers(0.001, 10), 0.4, LIGHT_WEIGHT)
          .whenAbsent(LIGHT_WEIGHT);

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED, WEIGHT);
  }

  /** A small corpus has seen few words often enough to know that they are kept. */
  @Override
  public Map<String, String> forSmallCorpus() {
    return Map.of(WEIGHT.name(), WEIGHT.domain().spelling().apply(LIGHT_WEIGHT));
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED)
        ? Optional.of(new Configured(options.get(WEIGHT)))
        : Optional.empty();
  }

  private record Configured(double weight) implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, weight);
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      long[] counts = new long[corpus.vocabularies().target().size()];
      corpus.targetWords().forEach(words -> Arrays.stream(words).forEach(word -> counts[word]++));
      long least = Arrays.stream(counts).sum() / FREQUENT;
      int[] seen = new int[corpus.vocabularies().source().size()];
      int[] kept = new int[seen.length];
      for (int pair = 0; pair < corpus.size(); pair++) {
        int[] source = corpus.sources().get(pair).words();
        int[] target = corpus.targets().get(pair).words();
        Arrays.stream(source).forEach(word -> seen[word]++);
        Alignment links = corpus.alignments().get(pair);
        IntStream.range(0, links.size())
            .filter(link -> counts[target[links.target(link)]] <= least)
            .map(links::source)
            .distinct()
            .forEach(at -> kept[source[at]]++);
      }
      try (BinaryWriter out = new BinaryWriter(directory.resolve(FILE), KIND)) {
        PackedNumbers.write(
            out,
            seen.length,
            word ->
                Math.round(
                    -STEPS * StrictMath.log((seen[word] - kept[word] + 1) / (seen[word] + PRIOR))));
        PackedNumbers.write(out, counts.length, word -> counts[word] > least ? 1 : 0);
      }
    }

    @Override
    public Evidence evidence() {
      return new Evidence(0, 0.4, true);
    }

    @Override
    public boolean isGuard() {
      return true;
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      PackedNumbers costs = new PackedNumbers(directory.map(FILE, KIND), 0);
      return weights -> new LossScorer(costs);
    }
  }

  private static final class LossScorer implements FeatureScorer.Stateless {
    private final PackedNumbers costs;
    private final PackedNumbers frequent;
    private int[] sentenceCosts = {};

    LossScorer(PackedNumbers costs) {
      this.costs = costs;
      this.frequent = costs.next();
    }

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public void startSentence(SourceSentence sentence) {
      sentenceCosts = Arrays.stream(sentence.encoded().words()).map(costs::getInt).toArray();
    }

    @Override
    public double of(Node node, Edge edge, int[] positions, Rule rule) {
      int cost = 0;
      for (int word = 0; word < positions.length && rule.verbatim().isEmpty(); word++) {
        cost += isKept(word, rule) ? 0 : sentenceCosts[positions[word]];
      }
      return (double) -cost / STEPS;
    }

    private boolean isKept(int word, Rule rule) {
      for (int link : rule.links()) {
        int translation = rule.target()[Rule.linkTarget(link)];
        if (Rule.linkSource(link) == word
            && (translation >= frequent.size() || frequent.get(translation) == 0)) {
          return true;
        }
      }
      return false;
    }
  }
}
