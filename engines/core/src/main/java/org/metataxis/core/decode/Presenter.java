package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.decode.TranslationDraft.PlacedTerm;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.search.CubePruning;
import org.metataxis.core.search.Derivation;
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

  /** Starts a translation, to which one part after another is added. */
  TranslationDraft begin(ContractedSentence source) {
    return new TranslationDraft(source, vocabularies, weights, search, builder);
  }

  TranslatedSentence present(TranslationDraft whole) {
    List<String> words = recaser.recase(whole.ids.toIntArray(), whole.words);
    Detokenizer.Joined text =
        whole.terms.isEmpty() ? detokenizer.join(words) : joinAroundTerms(words, whole.terms);
    AnalyzedSentence target = SentencePart.join(whole.targets);
    return new TranslatedSentence(
        text.text(),
        new AnalyzedSentence(words, target.tags(), target.dependencies(), null),
        text.starts(),
        whole.score,
        new FeatureVector(weights.names(), whole.totals),
        whole.links.build(),
        whole.top());
  }

  /** A term goes to the detokenizer as one token, so that it keeps the spacing it was given. */
  private Detokenizer.Joined joinAroundTerms(List<String> words, Map<Integer, PlacedTerm> terms) {
    List<PlacedTerm> pieces = new ArrayList<>();
    for (int word = 0; word < words.size(); word += pieces.get(pieces.size() - 1).length()) {
      pieces.add(terms.getOrDefault(word, new PlacedTerm(words.get(word), 1)));
    }
    Detokenizer.Joined joined = detokenizer.join(pieces.stream().map(PlacedTerm::text).toList());
    IntList starts = new IntArrayList();
    for (int piece = 0; piece < pieces.size(); piece++) {
      int from = joined.starts().getInt(piece);
      for (int i = 0; i < pieces.get(piece).length(); i++) {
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
}
