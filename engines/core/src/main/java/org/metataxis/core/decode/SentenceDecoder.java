package org.metataxis.core.decode;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.directory.ManifestContent;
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
public final class SentenceDecoder {
  private final ManifestContent manifest;
  private final Vocabularies vocabularies;
  private final Weights weights;
  private final ForestBuilder builder;
  private final Ranking ranking;
  private final Presenter presenter;

  /** Made when the first term comes, since it loads break rules. */
  private @Nullable Tokenizer termTokenizer;

  SentenceDecoder(
      ManifestContent manifest,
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
   * Returns a sentence's translations, best first, each of which has every term's text exactly. The
   * language model sees the terms, so the words around them fit.
   *
   * @param terms in the order of the sentence, and not overlapping
   */
  public List<TranslatedSentence> translate(AnalyzedSentence sentence, List<TermSpan> terms) {
    if (sentence.size() == 0) {
      return List.of(presenter.empty());
    }
    check(sentence);
    ContractedSentence units = new ContractedSentence(sentence, terms);
    List<SentencePart> parts = SentencePart.of(units.sentence());
    if (parts.size() == 1) {
      SentencePart whole = parts.get(0);
      return derive(whole, units).stream()
          .map(ranked -> presenter.present(presenter.begin(units).add(whole, ranked)))
          .toList();
    }
    TranslationDraft joined = presenter.begin(units);
    parts.forEach(part -> joined.add(part, derive(part, units).get(0)));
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
  public record Candidate(List<String> tokens, double[] features) {}

  /** Returns the translations of a sentence for tuning, best first. */
  public List<Candidate> candidates(AnalyzedSentence sentence) {
    if (sentence.size() == 0 || sentence.size() > SentencePart.LONGEST_WHOLE) {
      TranslatedSentence only = translate(sentence, List.of()).get(0);
      return List.of(
          new Candidate(
              only.target().words().stream().map(Vocabularies::fold).toList(),
              only.features().values()));
    }
    check(sentence);
    return derive(new SentencePart(0, sentence), new ContractedSentence(sentence, List.of()))
        .stream()
        .map(
            ranked ->
                new Candidate(presenter.tokens(ranked.derivation()), presenter.features(ranked)))
        .toList();
  }

  private List<Ranked> derive(SentencePart part, ContractedSentence units) {
    return ranking.best(
        builder.build(
            new SourceSentence(
                part.sentence(),
                unit -> tokensOf(units.translation(part.start() + unit)),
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
