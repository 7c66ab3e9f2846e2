package org.metataxis.core.engine;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.SourceSentence;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.search.Weights;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.Limits;
import org.metataxis.core.text.TermSpan;

/** Translates sentences with one model. It keeps caches, so each thread needs its own. */
public final class Decoder {
  private final Manifest manifest;
  private final Vocabularies vocabularies;
  private final Weights weights;
  private final ForestBuilder builder;
  private final Ranking ranking;
  private final Presenter presenter;

  /** Made when the first term comes, since it loads break rules. */
  private @Nullable Tokenizer termTokenizer;

  Decoder(
      Manifest manifest,
      Vocabularies vocabularies,
      Weights weights,
      ForestBuilder builder,
      Ranking ranking,
      Presenter presenter) {
    this.manifest = manifest;
    this.vocabularies = vocabularies;
    this.weights = weights;
    this.builder = builder;
    this.ranking = ranking;
    this.presenter = presenter;
  }

  /**
   * Returns a sentence's translations, best first: at least one, and no two with the same tokens. A
   * sentence of over 200 words is searched in pieces, and gets one.
   *
   * @throws BadInputException if the sentence lacks a layer that the model needs, or is beyond the
   *     {@link Limits}
   */
  public List<TranslatedSentence> translate(AnalyzedSentence sentence) {
    return translate(sentence, List.of());
  }

  /**
   * Returns a sentence's translations, each of which has every term's text exactly. The language
   * model sees the terms, so the words around them fit.
   *
   * @param terms in the order of the sentence, and not overlapping
   */
  public List<TranslatedSentence> translate(AnalyzedSentence sentence, List<TermSpan> terms) {
    if (sentence.size() == 0) {
      return List.of(presenter.empty());
    }
    check(sentence);
    Units units = new Units(sentence, terms);
    List<Piece> pieces = Piece.of(units.sentence());
    if (pieces.size() == 1) {
      Piece whole = pieces.get(0);
      return derive(whole, units).stream()
          .map(ranked -> presenter.present(presenter.begin(units).add(whole, ranked)))
          .toList();
    }
    Yield joined = presenter.begin(units);
    pieces.forEach(piece -> joined.add(piece, derive(piece, units).get(0)));
    return List.of(presenter.present(joined));
  }

  private @Nullable List<String> tokensOf(@Nullable String term) {
    if (term == null) {
      return null;
    }
    if (termTokenizer == null) {
      termTokenizer = Tokenizer.forLanguage(manifest.targetLanguage());
    }
    return termTokenizer.tokenize(term);
  }

  /** A translation as tuning needs it: lower-case tokens and features. */
  record Candidate(List<String> tokens, double[] features) {}

  List<Candidate> candidates(AnalyzedSentence sentence) {
    if (sentence.size() == 0 || sentence.size() > Piece.LONGEST_WHOLE) {
      TranslatedSentence only = translate(sentence).get(0);
      return List.of(
          new Candidate(
              only.target().words().stream().map(Vocabularies::fold).toList(),
              only.features().values()));
    }
    check(sentence);
    return derive(new Piece(0, sentence), new Units(sentence, List.of())).stream()
        .map(
            ranked ->
                new Candidate(presenter.tokens(ranked.derivation()), presenter.features(ranked)))
        .toList();
  }

  private List<Ranked> derive(Piece piece, Units units) {
    return ranking.best(
        builder.build(
            new SourceSentence(
                piece.sentence(),
                unit -> tokensOf(units.translation(piece.start() + unit)),
                vocabularies,
                weights)));
  }

  private void check(AnalyzedSentence sentence) {
    Supplier<String> position = () -> "'" + sentence.words().get(0) + " ...'";
    Limits.checkWords(sentence.size(), position);
    if (sentence.constituents() != null) {
      Limits.checkDepth(sentence.constituents(), position);
    }
    for (Layer layer : manifest.layers()) {
      if (!sentence.has(layer)) {
        throw new BadInputException(
            "The "
                + manifest.model()
                + " model needs "
                + layer.name().toLowerCase(Locale.ROOT)
                + ", which the sentence lacks");
      }
    }
  }
}
