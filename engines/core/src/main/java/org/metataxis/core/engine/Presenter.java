package org.metataxis.core.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.rules.RuleText;
import org.metataxis.core.search.CubePruning;
import org.metataxis.core.search.Derivation;
import org.metataxis.core.search.Node;
import org.metataxis.core.search.Rule;
import org.metataxis.core.search.Weights;
import org.metataxis.core.store.Vocabulary;
import org.metataxis.core.surface.Detokenizer;
import org.metataxis.core.surface.Recaser;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;

/** Turns a derivation into a translation with its text, steps and word links. */
record Presenter(
    Vocabularies vocabularies,
    Weights weights,
    CubePruning search,
    ForestBuilder builder,
    Recaser recaser,
    Detokenizer detokenizer) {

  TranslatedSentence empty() {
    FeatureVector zeros = new FeatureVector(weights.names(), new double[weights.names().size()]);
    Span nothing = new Span(0, 0);
    return new TranslatedSentence(
        "",
        AnalyzedSentence.of(List.of()),
        List.of(),
        0,
        zeros,
        new Alignment.Builder().build(),
        new Step(StepKind.GLUE, "→", nothing, nothing, zeros, 0, List.of()));
  }

  TranslatedSentence present(Ranked ranked, Units source) {
    Derivation derivation = ranked.derivation();
    Walk walk = new Walk(source);
    Step top = walk.step(derivation, ranked.corrected(search.stepFeatures(derivation)));
    List<String> words = recaser.recase(walk.ids.toIntArray(), walk.words);
    Detokenizer.Joined text =
        walk.terms.isEmpty() ? detokenizer.join(words) : joinAroundTerms(words, walk.terms);
    return new TranslatedSentence(
        text.text(),
        builder.analyze(derivation, words),
        text.starts(),
        ranked.score(),
        new FeatureVector(weights.names(), features(ranked)),
        walk.links.build(),
        top);
  }

  /** A term's text, and the number of its tokens. */
  private record PlacedTerm(String text, int length) {}

  /** A term goes to the detokenizer as one token, so that it keeps the spacing it was given. */
  private Detokenizer.Joined joinAroundTerms(List<String> words, Map<Integer, PlacedTerm> terms) {
    List<PlacedTerm> pieces = new ArrayList<>();
    for (int word = 0; word < words.size(); word += pieces.get(pieces.size() - 1).length) {
      pieces.add(terms.getOrDefault(word, new PlacedTerm(words.get(word), 1)));
    }
    Detokenizer.Joined joined = detokenizer.join(pieces.stream().map(PlacedTerm::text).toList());
    IntList starts = new IntArrayList();
    for (int piece = 0; piece < pieces.size(); piece++) {
      int from = joined.starts().getInt(piece);
      for (int i = 0; i < pieces.get(piece).length; i++) {
        String word = words.get(starts.size());
        starts.add(joined.text().indexOf(word, from));
        from = starts.getInt(starts.size() - 1) + word.length();
      }
    }
    return new Detokenizer.Joined(joined.text(), starts);
  }

  double[] features(Ranked ranked) {
    return ranked.corrected(search.features(ranked.derivation()));
  }

  /** Returns the lower-case yield. */
  List<String> tokens(Derivation derivation) {
    List<String> tokens = new ArrayList<>();
    addTokens(derivation, tokens);
    return tokens;
  }

  private void addTokens(Derivation derivation, List<String> tokens) {
    Rule rule = derivation.rule();
    if (!rule.verbatim().isEmpty()) {
      rule.verbatim().forEach(word -> tokens.add(Vocabularies.fold(word)));
      return;
    }
    for (int symbol : rule.target()) {
      if (Rule.isVariable(symbol)) {
        addTokens(derivation.child(Rule.tail(symbol)), tokens);
      } else if (symbol >= Vocabulary.FIRST_WORD) {
        tokens.add(vocabularies.target().word(symbol));
      }
    }
  }

  /** Visits a derivation in target order, and collects its words and links on the way. */
  private final class Walk {
    private final Units source;
    private final List<String> words = new ArrayList<>();
    private final Alignment.Builder links = new Alignment.Builder();

    /** The words' ids, with UNKNOWN for those that the recaser must leave alone. */
    private final IntArrayList ids = new IntArrayList();

    /** The terms by their first target word. */
    private final Map<Integer, PlacedTerm> terms = new HashMap<>();

    Walk(Units source) {
      this.source = source;
    }

    Step step(Derivation derivation, double[] features) {
      Rule rule = derivation.rule();
      Node node = derivation.node();
      int first = words.size();
      int[] target = rule.target();
      int[] placed = new int[target.length];
      Step[] children = new Step[derivation.edge().tails().length];
      for (int i = 0; i < target.length; i++) {
        placed[i] = words.size();
        if (Rule.isVariable(target[i])) {
          Derivation child = derivation.child(Rule.tail(target[i]));
          children[Rule.tail(target[i])] = step(child, search.stepFeatures(child));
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
            new PlacedTerm(
                Objects.requireNonNull(source.translation(node.start())).strip(), target.length));
      }
      addLinks(derivation, placed);
      return new Step(
          derivation.edge().kind(),
          new RuleText(vocabularies).of(rule, source.text(node.start())),
          source.tokens(node.start(), node.end()),
          new Span(first, words.size()),
          new FeatureVector(weights.names(), features),
          weights.dot(features),
          List.of(children));
    }

    private void addLinks(Derivation derivation, int[] placed) {
      int[] ruleLinks = derivation.rule().links();
      int[] positions = ruleLinks.length == 0 ? ruleLinks : derivation.sourcePositions();
      for (int link : ruleLinks) {
        int unit = positions[Rule.linkSource(link)];
        Span tokens = source.tokens(unit, unit + 1);
        for (int token = tokens.start(); token < tokens.end(); token++) {
          links.link(token, placed[Rule.linkTarget(link)]);
        }
      }
    }
  }
}
