package org.metataxis.core.decode;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.model.ForestBuilder;
import org.metataxis.core.model.Guesser;
import org.metataxis.core.model.SourceSentence;
import org.metataxis.core.pipeline.MaskedSentence;
import org.metataxis.core.pipeline.ProtectionStage;
import org.metataxis.core.pipeline.Segment;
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
  private final ModelText text;
  private final Tokenizer termTokenizer;
  private final Vocabularies vocabularies;
  private final @Nullable Guesser guesser;
  private final Weights weights;
  private final ForestBuilder builder;
  private final Ranking ranking;
  private final Presenter presenter;

  SentenceDecoder(
      LoadedModel model,
      Weights weights,
      ForestBuilder builder,
      Ranking ranking,
      Presenter presenter) {
    this.manifest = model.manifest();
    this.text = model.text();
    this.termTokenizer = Tokenizer.forLanguage(manifest.targetLanguage());
    this.vocabularies = model.vocabularies();
    this.guesser = model.guesser();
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
    check(sentence);
    Segment segment =
        new ProtectionStage(text.source()).apply(Segment.of(sentence, "the sentence"));
    return translate(MaskedSentence.of(segment, terms, text.source()));
  }

  /** The same for a sentence that has been through the stages of the pipeline. */
  public List<TranslatedSentence> translate(Segment segment) {
    check(segment.sentence());
    return translate(MaskedSentence.of(segment, text.source(), manifest.targetLanguage()));
  }

  private List<TranslatedSentence> translate(MaskedSentence source) {
    if (source.size() == 0) {
      return List.of(presenter.empty());
    }
    List<TranslationDraft> drafts =
        drafts(source, false).stream().filter(TranslationDraft::hasEachSpanOnce).toList();
    return (drafts.isEmpty() ? drafts(source, true) : drafts)
        .stream().map(presenter::present).toList();
  }

  /**
   * Training links each protected span to its twin alone, so rules keep them. Should one not,
   * {@code spansAsTerms} keeps all rules away from them.
   */
  private List<TranslationDraft> drafts(MaskedSentence source, boolean spansAsTerms) {
    AnalyzedSentence masked = source.masked();
    IntFunction<@Nullable List<String>> terms =
        unit ->
            spansAsTerms && source.protection(unit) != null
                ? List.of(masked.words().get(unit))
                : tokensOf(source.term(unit));
    List<SentencePart> parts = SentencePart.of(masked);
    if (parts.size() == 1) {
      SentencePart whole = parts.get(0);
      return derive(whole, terms, source::written).stream()
          .map(ranked -> presenter.begin(source).add(whole, ranked))
          .toList();
    }
    TranslationDraft joined = presenter.begin(source);
    parts.forEach(part -> joined.add(part, derive(part, terms, source::written).get(0)));
    return List.of(joined);
  }

  private @Nullable List<String> tokensOf(@Nullable String term) {
    return term == null ? null : termTokenizer.tokenize(term);
  }

  /** A translation as tuning needs it: lower-case tokens and features. */
  public record Candidate(List<String> tokens, double[] features) {}

  /** Returns the translations of a masked sentence for tuning, best first. */
  public List<Candidate> candidates(AnalyzedSentence sentence) {
    if (sentence.size() == 0 || sentence.size() > SentencePart.LONGEST_WHOLE) {
      TranslatedSentence only = translate(sentence, List.of()).get(0);
      return List.of(
          new Candidate(
              only.target().words().stream().map(Vocabularies::fold).toList(),
              only.features().values()));
    }
    check(sentence);
    return derive(new SentencePart(0, sentence), unit -> null, sentence.words()::get).stream()
        .map(
            ranked ->
                new Candidate(presenter.tokens(ranked.derivation()), presenter.features(ranked)))
        .toList();
  }

  private List<Ranked> derive(
      SentencePart part, IntFunction<@Nullable List<String>> terms, IntFunction<String> written) {
    SourceSentence source =
        new SourceSentence(
            part.sentence(), unit -> terms.apply(part.start() + unit), vocabularies, weights);
    return ranking.best(
        builder.build(
            guesser == null
                ? source
                : source.guessing(guesser, unit -> written.apply(part.start() + unit))));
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
