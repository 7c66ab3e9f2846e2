package org.metataxis.core.learn;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.language.memory.KnownPair;

/** All that one sentence learns from some known pairs. With none, it changes nothing. */
public final class Lesson {
  /**
   * How much of its n-grams' reward a learned rule is promised. The stored rules, which are
   * promised none, may earn it too.
   */
  private static final double PROMISED_SHARE = 0.5;

  private final Learner learner;
  private final SourceSentence sentence;
  private final List<Precedent> precedents;
  private final @Nullable WordVotes votes;
  private final @Nullable LearnedRules rules;
  private final @Nullable NgramAgreement ngrams;

  /**
   * Learns, and has the sentence's chart take the rules. Unless there are no examples, the weights
   * must have the {@link LearnedFeature}s.
   */
  public Lesson(
      Learner learner, SourceSentence sentence, List<KnownPair> examples, Weights weights) {
    this.learner = learner;
    this.sentence = sentence;
    if (examples.isEmpty()) {
      precedents = List.of();
      rules = null;
      votes = null;
      ngrams = null;
      return;
    }
    List<String> keys = PairReading.keys(sentence.analyzed());
    BitSet telling = new BitSet();
    IntStream.range(0, keys.size())
        .filter(word -> learner.lexicon().isTelling(keys.get(word)))
        .forEach(telling::set);
    precedents =
        examples.stream()
            .map(example -> Precedent.of(example, keys, sentence, learner.lexicon()))
            .toList();
    LearnedRules learned = new LearnedRules(learner, sentence, weights);
    NgramAgreement agreement =
        new NgramAgreement(precedents, telling, learner.languageModel(), weights);
    precedents.forEach(precedent -> new FrameCutter(precedent, telling, learned::add).cut());
    sentence.adding(
        new SpanChart.Addition() {
          @Override
          public void start(SpanChart chart) {
            learned.addTo(chart, target -> PROMISED_SHARE * agreement.within(target));
          }

          @Override
          public void finish(SpanChart chart) {
            learned.fillGaps(chart);
          }
        });
    rules = learned;
    votes = new WordVotes(precedents, telling, sentence.encoded().words(), learner.lexicon());
    ngrams = agreement;
  }

  /** Returns what search must apply after the model's own scorers. */
  public List<Scorer> scorers() {
    return ngrams == null ? List.of() : List.of(ngrams);
  }

  Optional<WordVotes> votes() {
    return Optional.ofNullable(votes);
  }

  /** Describes a rule, if it is one of this lesson. */
  public Optional<LearnedRule> describe(Rule rule) {
    return Optional.ofNullable(rules == null ? null : rules.frameOf(rule))
        .map(frame -> LearnedRule.of(frame, sentence.analyzed().words(), learner));
  }

  /** Returns a target word of this sentence's rules. */
  public String targetWord(int id) {
    return sentence.targetWord(id);
  }

  /** Tells whether a pair is a near match. */
  public boolean hasMatch() {
    return precedents.stream().anyMatch(Precedent::isMatch);
  }

  /** Returns that of the closest pair, or 0. */
  public double closeness() {
    return precedents.stream().mapToDouble(Precedent::closeness).max().orElse(0);
  }
}
