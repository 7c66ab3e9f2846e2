package org.metataxis.models.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;

/**
 * Registers the feature that counts the brackets and quotation marks that a translation leaves
 * unpaired, beyond those that its source does. A pair may be dropped or added as a whole.
 */
public final class Brackets implements FeatureProvider {
  private static final String NAME = "unpaired";
  private static final double INITIAL_WEIGHT = -1.5;
  private static final Option<Boolean> ENABLED =
      Option.flag("brackets", true, false).whenAbsent(false);

  /** Languages disagree on which way a quotation mark faces, so only their parity counts. */
  private static final String QUOTES = "\"“”„«»「」『』《》";

  /**
   * A balance is twice the number of open brackets, with the parity of quotes in its lowest bit.
   */
  private static final int QUOTE = 1;

  private static final int OPEN = 2;

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED) ? Optional.of(new Configured()) : Optional.empty();
  }

  private static byte[] balances(Vocabulary words) {
    byte[] balances = new byte[words.size()];
    for (int id = Vocabulary.FIRST_WORD; id < balances.length; id++) {
      String word = words.word(id);
      balances[id] = (byte) (word.length() == 1 ? balance(word.charAt(0)) : 0);
    }
    return balances;
  }

  private static int balance(char mark) {
    if (QUOTES.indexOf(mark) >= 0) {
      return QUOTE;
    }
    return switch (Character.getType(mark)) {
      case Character.START_PUNCTUATION -> OPEN;
      case Character.END_PUNCTUATION -> -OPEN;
      default -> 0;
    };
  }

  private static int plus(int first, int second) {
    return ((first & ~QUOTE) + (second & ~QUOTE)) | ((first ^ second) & QUOTE);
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
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      byte[] source = balances(vocabularies.source());
      byte[] target = balances(vocabularies.target());
      return weights -> new BalanceScorer(source, target, weights);
    }
  }

  /** Its state is the target's balance. Each node is charged for differing from its source's. */
  private static final class BalanceScorer implements FeatureScorer.Stateful {
    private final byte[] source;
    private final byte[] target;
    private final int feature;
    private final double weight;
    private int[] before = {};

    BalanceScorer(byte[] source, byte[] target, Weights weights) {
      this.source = source;
      this.target = target;
      this.feature = weights.index(NAME);
      this.weight = weights.get(feature);
    }

    @Override
    public void startSentence(SourceSentence given) {
      EncodedSentence sentence = given.encoded();
      before = new int[sentence.size() + 1];
      for (int at = 0; at < sentence.size(); at++) {
        before[at + 1] = plus(before[at], source[sentence.words()[at]]);
      }
    }

    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public boolean goesByWords() {
      return true;
    }

    @Override
    public double apply(
        Node node,
        Edge edge,
        Rule rule,
        Hypothesis[] tails,
        int[] state,
        int at,
        double @Nullable [] features) {
      int balance = 0;
      int unpaired = 0;
      for (Hypothesis tail : tails) {
        balance = plus(balance, tail.state()[at]);
        unpaired -= unpaired(tail.node(), tail.state()[at]);
      }
      for (int symbol : rule.target()) {
        balance = symbol >= 0 && symbol < target.length ? plus(balance, target[symbol]) : balance;
      }
      state[at] = balance;
      unpaired += unpaired(node, balance);
      if (features != null) {
        features[feature] += unpaired;
      }
      return weight * unpaired;
    }

    private int unpaired(Node node, int balance) {
      int end = before[node.end()];
      int start = before[node.start()];
      return Math.abs((end >> 1) - (start >> 1) - (balance >> 1))
          + ((end ^ start ^ balance) & QUOTE);
    }
  }
}
