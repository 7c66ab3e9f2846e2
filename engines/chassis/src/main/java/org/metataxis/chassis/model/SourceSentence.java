package org.metataxis.chassis.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.Literals;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;

/**
 * A sentence being translated: all that is known of it, and the rules for words that the tables do
 * not translate.
 */
public final class SourceSentence {
  private final List<String> surface;
  private final IntFunction<@Nullable List<String>> terms;
  private EncodedSentence encoded;
  private final Vocabulary targetWords;
  private final Weights weights;
  private final AnalyzedSentence analyzed;
  private @Nullable UnknownWordGuesser guesser;
  private IntFunction<String> written;
  private SpanChart.@Nullable Addition addition;
  private @Nullable SpanChart chart;

  /** Target words outside the vocabulary, which are numbered after it for this sentence. */
  private final Vocabulary strangers = new Vocabulary();

  /**
   * Encodes a sentence that is not empty. Terms and addresses get the unknown id, which no rule
   * has.
   *
   * @param terms gives the target tokens that are prescribed for a word, or null
   */
  public SourceSentence(
      AnalyzedSentence sentence,
      IntFunction<@Nullable List<String>> terms,
      Vocabularies vocabularies,
      Weights weights) {
    this.surface = sentence.words();
    this.terms = terms;
    this.analyzed = sentence;
    this.written = surface::get;
    this.encoded =
        EncodedSentence.of(sentence, vocabularies.source()::id, vocabularies.labels()::id);
    this.targetWords = vocabularies.target();
    this.weights = weights;
    for (int word = 0; word < sentence.size(); word++) {
      if (terms.apply(word) != null || Literals.isAddress(surface.get(word))) {
        encoded.words()[word] = Vocabulary.UNKNOWN;
      }
    }
  }

  /** Returns the sentence as ids. */
  public EncodedSentence encoded() {
    return encoded;
  }

  /** Returns the sentence as text, with its tags and trees. */
  public AnalyzedSentence analyzed() {
    return analyzed;
  }

  /** Returns a word with the capitals that it has in the text. */
  public String written(int word) {
    return written.apply(word);
  }

  /** Tells whether a word stands for a term, whose translation is prescribed. */
  public boolean isTerm(int word) {
    return terms.apply(word) != null;
  }

  /** Returns a target word of this sentence's rules, which need not be in the vocabulary. */
  public String targetWord(int id) {
    return id < targetWords.size() ? targetWords.word(id) : strangers.word(id - targetWords.size());
  }

  /** Hides from {@link #encoded} the layers that a model was not trained with. */
  public SourceSentence withOnly(Set<Layer> layers) {
    encoded = encoded.withOnly(layers);
    return this;
  }

  /** Says how each word is written in the text. */
  public SourceSentence writtenAs(IntFunction<String> asWritten) {
    written = asWritten;
    return this;
  }

  /** Has words without a translation guessed at. */
  public SourceSentence guessing(@Nullable UnknownWordGuesser how) {
    guesser = how;
    return this;
  }

  /** Has something beside the model add rules to the sentence's chart. */
  public void adding(SpanChart.Addition rules) {
    addition = rules;
  }

  void start(SpanChart own) {
    chart = own;
    if (addition != null) {
      addition.start(own);
    }
  }

  /** Ends what {@link #adding} asked for, once the model has built its forest. */
  public void finishChart() {
    if (addition != null && chart != null) {
      addition.finish(chart);
    }
  }

  /** Adds to a one-word node the rule that gives its term, or guesses, or the word itself. */
  void addFallback(Node node, RuleLookup phrases) {
    List<String> term = terms.apply(node.start());
    if (term != null) {
      node.add(StepKind.TERM, verbatim(term));
      return;
    }
    guesses(node.start(), phrases).forEach(rule -> node.add(StepKind.GUESS, rule));
    if (node.edges().isEmpty()) {
      node.add(StepKind.UNKNOWN, verbatim(List.of(surface.get(node.start()))));
    }
  }

  private List<Rule> guesses(int word, RuleLookup phrases) {
    if (guesser == null || surface.get(word).isEmpty()) {
      return List.of();
    }
    String key = Vocabulary.fold(surface.get(word));
    boolean isName =
        guesser.isName(
            written.apply(word), analyzed.tags().isEmpty() ? "" : analyzed.tag(word), word == 0);
    List<String> spelled = isName ? guesser.sounds(key) : guesser.number(key);
    if (!spelled.isEmpty()) {
      return List.of(verbatim(spelled));
    }
    return isName ? List.of() : guesser.rules(key, phrases);
  }

  private Rule verbatim(List<String> words) {
    int[] target = words.stream().map(Vocabulary::fold).mapToInt(this::targetId).toArray();
    int[] links =
        IntStream.range(0, Math.min(target.length, Rule.MAX_SYMBOLS))
            .map(word -> Rule.link(0, word))
            .toArray();
    return new Rule(
        new int[] {SymbolRole.WORD.symbol()},
        target,
        links,
        IntArrays.EMPTY_ARRAY,
        weights.value(Weights.WORDS, target.length),
        words);
  }

  /** Returns the id of a lower-case target word, which need not be in the vocabulary. */
  public int targetId(String word) {
    int id = targetWords.id(word);
    return id != Vocabulary.UNKNOWN ? id : targetWords.size() + strangers.add(word);
  }
}
