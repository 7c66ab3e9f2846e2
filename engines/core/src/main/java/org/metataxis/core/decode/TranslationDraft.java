package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.rules.RuleText;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.LearnedRule;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.writing.Word;

/** Collects the words and links of derivations in target order, and describes their steps. */
final class TranslationDraft {
  final MaskedSentence source;
  final List<Word> words = new ArrayList<>();
  final Alignment.Builder links = new Alignment.Builder();

  /** Each part's words with their tags and tree. */
  final List<AnalyzedSentence> targets = new ArrayList<>();

  /** The features of all parts. */
  final double[] totals;

  /** What a feature of whole translations found of each word; empty without one. */
  final FloatArrayList wordScores = new FloatArrayList();

  /** The same for the end of the last part. */
  float endScore;

  /** The least of the parts' {@link ListAgreement}, with the best of the list and with search. */
  double agreement = 1;

  double agreementWithSearch = 1;

  /** That of the closest known pair that the sentence learned from, or 0. */
  double closeness;

  /** The most similar of the known sentences that its steps repair. */
  @Nullable NearMatch match;

  double score;

  private final List<Step> tops = new ArrayList<>();
  private final ForestBuilder builder;

  private final Vocabularies vocabularies;
  private final Weights weights;

  TranslationDraft(
      MaskedSentence source, Vocabularies vocabularies, Weights weights, ForestBuilder builder) {
    this.totals = new double[weights.names().size()];
    this.builder = builder;
    this.source = source;
    this.vocabularies = vocabularies;
    this.weights = weights;
  }

  /** Appends the translation of the part that was searched last. */
  TranslationDraft add(SentencePart part, RankedDerivation ranked) {
    int first = words.size();
    Derivation derivation = ranked.derivation();
    tops.add(add(ranked.ranking(), part.start(), derivation, ranked.topFeatures()));
    closeness = Math.max(closeness, ranked.ranking().lesson().closeness());
    targets.add(
        builder.analyze(
            derivation, words.subList(first, words.size()).stream().map(Word::text).toList()));
    double[] own = ranked.features();
    Arrays.setAll(totals, feature -> totals[feature] + own[feature]);
    score += ranked.score();
    ListAgreement list = ranked.list();
    if (list != null) {
      agreement = Math.min(agreement, list.withBest(ranked));
      agreementWithSearch = Math.min(agreementWithSearch, list.withSearch(ranked));
    }
    float[] scores = ranked.wordScores();
    if (scores.length > 0) {
      wordScores.addElements(wordScores.size(), scores, 0, scores.length - 1);
      endScore = scores[scores.length - 1];
    }
    return this;
  }

  FeatureVector features() {
    return new FeatureVector(weights.names(), totals);
  }

  /** Returns the top step. Several parts get a glue step above them, which costs nothing. */
  Step top() {
    if (tops.size() == 1) {
      return tops.get(0);
    }
    String variables =
        IntStream.rangeClosed(1, tops.size())
            .mapToObj(n -> "x" + n)
            .collect(Collectors.joining(" "));
    return new Step(
        StepKind.GLUE,
        variables + " → " + variables,
        new Span(0, tops.get(tops.size() - 1).source().end()),
        new Span(0, words.size()),
        new FeatureVector(weights.names(), new double[totals.length]),
        0,
        tops);
  }

  private Step add(Ranking ranking, int origin, Derivation derivation, double[] features) {
    Rule rule = derivation.rule();
    LearnedRule learned = ranking.lesson().describe(rule).orElse(null);
    int start = origin + derivation.node().start();
    int first = words.size();
    int[] target = rule.target();
    int[] placed = new int[target.length];
    Step[] children = new Step[derivation.edge().tails().length];
    for (int i = 0; i < target.length; i++) {
      placed[i] = words.size();
      if (Rule.isVariable(target[i])) {
        Derivation child = derivation.child(Rule.tail(target[i]));
        children[Rule.tail(target[i])] =
            add(ranking, origin, child, ranking.search().stepFeatures(child));
      } else if (rule.verbatim().isEmpty() && target[i] >= Vocabulary.FIRST_WORD) {
        String key = ranking.lesson().targetWord(target[i]);
        String spelling = learned == null ? null : learned.spellings().get(i);
        words.add(
            new Word(
                key,
                target[i],
                spelling == null ? key : spelling,
                Word.TRANSLATED,
                null,
                spelling != null));
      } else if (!rule.verbatim().isEmpty()) {
        placed[i] = first + i;
      }
    }
    StepKind kind = derivation.edge().kind();
    if (kind == StepKind.GUESS) {
      rule.verbatim()
          .forEach(
              name ->
                  words.add(
                      new Word(
                          Vocabulary.fold(name), Vocabulary.UNKNOWN, name, Word.TRANSLATED, null)));
    } else if (!rule.verbatim().isEmpty()) {
      addVerbatim(rule.verbatim(), start);
      kind = source.protection(start) == null ? kind : StepKind.PROTECTED;
    }
    addLinks(origin, derivation, placed);
    if (learned != null && learned.match() != null) {
      kind = StepKind.MATCH;
      match =
          match != null && match.similarity() >= learned.match().similarity()
              ? match
              : learned.match();
    }
    return new Step(
        kind,
        learned != null
            ? learned.text()
            : new RuleText(vocabularies)
                .of(rule.verbatim().isEmpty() ? rule : asWritten(rule, first), source.word(start)),
        source.tokens(start, origin + derivation.node().end()),
        new Span(first, words.size()),
        new FeatureVector(weights.names(), features),
        weights.dot(features),
        List.of(children));
  }

  /** Adds a word that passes through, or the tokens of a term with the spacing that it has. */
  private void addVerbatim(List<String> tokens, int slot) {
    String term = source.term(slot);
    if (term == null) {
      words.add(new Word(tokens.get(0), Vocabulary.UNKNOWN, source.written(slot), slot, null));
      return;
    }
    int copyOf =
        term.equals(
                source
                    .segment()
                    .text()
                    .substring(source.place(slot).start(), source.place(slot).end()))
            ? slot
            : Word.TRANSLATED;
    int reached = 0;
    for (String token : tokens) {
      int at = term.indexOf(token, reached);
      words.add(
          new Word(
              Vocabulary.fold(token),
              Vocabulary.UNKNOWN,
              token,
              copyOf,
              reached == 0 ? null : term.substring(reached, at)));
      reached = at + token.length();
    }
  }

  private Rule asWritten(Rule rule, int first) {
    List<String> written = words.subList(first, words.size()).stream().map(Word::text).toList();
    return new Rule(
        rule.source(), rule.target(), rule.links(), rule.structure(), rule.features(), written);
  }

  /** Tells whether each protected span has found one place, and no typed token is left over. */
  boolean hasEachSpanOnce() {
    int[] copies = new int[source.size()];
    for (Word word : words) {
      if (word.copyOf() != Word.TRANSLATED) {
        copies[word.copyOf()]++;
      } else if (word.id() != Vocabulary.UNKNOWN && SpanKind.isToken(word.key())) {
        return false;
      }
    }
    return IntStream.range(0, copies.length)
        .allMatch(slot -> source.protection(slot) == null || copies[slot] == 1);
  }

  private void addLinks(int origin, Derivation derivation, int[] placed) {
    int[] ruleLinks = derivation.rule().links();
    int[] positions = ruleLinks.length == 0 ? ruleLinks : derivation.sourcePositions();
    for (int link : ruleLinks) {
      int slot = origin + positions[Rule.linkSource(link)];
      int at = placed[Rule.linkTarget(link)];
      if (source.protection(slot) != null && SpanKind.isToken(words.get(at).key())) {
        words.set(at, words.get(at).repeating(slot, source.written(slot)));
      }
      Span tokens = source.tokens(slot, slot + 1);
      for (int token = tokens.start(); token < tokens.end(); token++) {
        links.link(token, at);
      }
    }
  }
}
