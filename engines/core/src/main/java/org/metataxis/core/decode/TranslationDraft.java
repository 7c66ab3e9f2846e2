package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.rules.RuleText;
import org.metataxis.core.search.CubePruning;
import org.metataxis.core.search.Derivation;
import org.metataxis.core.search.Rule;
import org.metataxis.core.search.Weights;
import org.metataxis.core.store.Vocabulary;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;

/** Collects the words and links of derivations in target order, and describes their steps. */
final class TranslationDraft {
  final List<String> words = new ArrayList<>();
  final Alignment.Builder links = new Alignment.Builder();

  /** The words' ids, with UNKNOWN for those that the recaser must leave alone. */
  final IntArrayList ids = new IntArrayList();

  /** The terms by their first target word. */
  final Map<Integer, PlacedTerm> terms = new HashMap<>();

  /** Each part's words with their tags and tree. */
  final List<AnalyzedSentence> targets = new ArrayList<>();

  /** The features of all parts. */
  final double[] totals;

  double score;

  private final List<Step> tops = new ArrayList<>();
  private final ForestBuilder builder;
  private final ContractedSentence source;
  private final Vocabularies vocabularies;
  private final Weights weights;
  private final CubePruning search;

  /** A term's text, and the number of its tokens. */
  record PlacedTerm(String text, int length) {}

  TranslationDraft(
      ContractedSentence source,
      Vocabularies vocabularies,
      Weights weights,
      CubePruning search,
      ForestBuilder builder) {
    this.totals = new double[weights.names().size()];
    this.builder = builder;
    this.source = source;
    this.vocabularies = vocabularies;
    this.weights = weights;
    this.search = search;
  }

  /** Appends the translation of the part that was searched last. */
  TranslationDraft add(SentencePart part, Ranked ranked) {
    int first = words.size();
    Derivation derivation = ranked.derivation();
    tops.add(add(part.start(), derivation, ranked.corrected(search.stepFeatures(derivation))));
    targets.add(builder.analyze(derivation, words.subList(first, words.size())));
    double[] own = ranked.corrected(search.features(derivation));
    Arrays.setAll(totals, feature -> totals[feature] + own[feature]);
    score += ranked.score();
    return this;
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

  private Step add(int origin, Derivation derivation, double[] features) {
    Rule rule = derivation.rule();
    int start = origin + derivation.node().start();
    int first = words.size();
    int[] target = rule.target();
    int[] placed = new int[target.length];
    Step[] children = new Step[derivation.edge().tails().length];
    for (int i = 0; i < target.length; i++) {
      placed[i] = words.size();
      if (Rule.isVariable(target[i])) {
        Derivation child = derivation.child(Rule.tail(target[i]));
        children[Rule.tail(target[i])] = add(origin, child, search.stepFeatures(child));
      } else if (!rule.verbatim().isEmpty()) {
        words.add(rule.verbatim().get(i));
        ids.add(Vocabulary.UNKNOWN);
      } else if (target[i] >= Vocabulary.FIRST_WORD) {
        words.add(vocabularies.target().word(target[i]));
        ids.add(target[i]);
      }
    }
    if (!rule.verbatim().isEmpty() && derivation.edge().kind() == StepKind.TERM) {
      terms.put(
          first,
          new PlacedTerm(Objects.requireNonNull(source.translation(start)).strip(), target.length));
    }
    addLinks(origin, derivation, placed);
    return new Step(
        derivation.edge().kind(),
        new RuleText(vocabularies).of(rule, source.text(start)),
        source.tokens(start, origin + derivation.node().end()),
        new Span(first, words.size()),
        new FeatureVector(weights.names(), features),
        weights.dot(features),
        List.of(children));
  }

  private void addLinks(int origin, Derivation derivation, int[] placed) {
    int[] ruleLinks = derivation.rule().links();
    int[] positions = ruleLinks.length == 0 ? ruleLinks : derivation.sourcePositions();
    for (int link : ruleLinks) {
      int unit = origin + positions[Rule.linkSource(link)];
      Span tokens = source.tokens(unit, unit + 1);
      for (int token = tokens.start(); token < tokens.end(); token++) {
        links.link(token, placed[Rule.linkTarget(link)]);
      }
    }
  }
}
