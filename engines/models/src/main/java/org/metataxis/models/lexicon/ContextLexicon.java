package org.metataxis.models.lexicon;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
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
import org.metataxis.core.result.StepKind;
import org.metataxis.core.work.Progress;

/**
 * Registers the feature that sums ln P(e | f, context) − ln P(e | f) over a rule's links from a
 * source word f to a target word e.
 */
public final class ContextLexicon implements FeatureProvider {
  private static final String NAME = "contextLexicon";
  private static final String FILE = "context.lexicon";
  private static final double INITIAL_WEIGHT = 0.3;
  private static final Option<Boolean> ENABLED =
      Option.flag("context-lexicon", true, false).whenAbsent(false);

  private static final Option<Integer> LEAST_WORDS =
      Option.of("lexicon-min-words", Domain.integers(0, Integer.MAX_VALUE), 20_000, 0)
          .whenAbsent(0);

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED, LEAST_WORDS);
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED)
        ? Optional.of(new Configured(options.get(LEAST_WORDS)))
        : Optional.empty();
  }

  /** With no more than {@code leastWords} target words, contexts would be learned by heart. */
  private record Configured(int leastWords) implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, INITIAL_WEIGHT);
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      progress.begin("Training the context lexicon", 0);
      boolean enough = corpus.targetWordCount() > leastWords;
      LinkExamples examples = new LinkExamples(corpus.select(pair -> enough));
      WordClassifier[] classifiers = new WordClassifier[corpus.vocabularies().source().size()];
      workers.forEach(
          classifiers.length, word -> classifiers[word] = WordTrainer.train(examples.of(word)));
      LexiconTable.write(classifiers, directory.resolve(FILE));
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      LexiconTable table = new LexiconTable(directory, FILE);
      return weights -> new LinkScorer(table, vocabularies.labels());
    }
  }

  private static final class LinkScorer implements FeatureScorer.Stateless {
    private final LexiconTable table;
    private final Vocabulary labels;
    private LexiconTable.Gains[] gains = {};

    LinkScorer(LexiconTable table, Vocabulary labels) {
      this.table = table;
      this.labels = labels;
    }

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public void startSentence(SourceSentence source) {
      EncodedSentence sentence = source.encoded();
      Contexts contexts = new Contexts(sentence, labels);
      gains = new LexiconTable.Gains[sentence.size()];
      Arrays.setAll(gains, word -> table.gains(sentence.words()[word], contexts.of(word)));
    }

    @Override
    public double of(Node node, Edge edge, int[] positions, Rule rule) {
      // A word that is passed through or guessed is no choice among translations.
      if (edge.kind() == StepKind.UNKNOWN || edge.kind() == StepKind.GUESS) {
        return 0;
      }
      double sum = 0;
      for (int link : rule.links()) {
        sum += gains[positions[Rule.linkSource(link)]].of(rule.target()[Rule.linkTarget(link)]);
      }
      return sum;
    }
  }
}
