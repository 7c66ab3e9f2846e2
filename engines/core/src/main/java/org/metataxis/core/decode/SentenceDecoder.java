package org.metataxis.core.decode;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.UnknownWordGuesser;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.Limits;
import org.metataxis.core.text.TermSpan;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.ProtectionStage;
import org.metataxis.language.pipeline.Segment;

/** Translates sentences with one model. It keeps caches, so each thread needs its own. */
public final class SentenceDecoder {
  private final ManifestContent manifest;
  private final ModelText text;
  private final Tokenizer termTokenizer;
  private final Vocabularies vocabularies;
  private final @Nullable UnknownWordGuesser guesser;
  private final Weights weights;
  private final ForestBuilder builder;
  private final Ranking ranking;
  private final TranslationAssembler presenter;

  SentenceDecoder(
      LoadedModel model,
      Weights weights,
      ForestBuilder builder,
      Ranking ranking,
      TranslationAssembler presenter) {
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
    ForbiddenTerms avoidance = ForbiddenTerms.of(source.segment(), manifest.targetLanguage());
    Function<SentencePart, List<RankedDerivation>> search =
        part -> derive(part, terms, source::written, avoidance);
    List<SentencePart> parts = SentencePart.of(masked);
    if (parts.size() == 1) {
      SentencePart whole = parts.get(0);
      return search.apply(whole).stream()
          .map(ranked -> presenter.begin(source).add(whole, ranked))
          .toList();
    }
    // A draft can take only the part that was searched last, so a list needs each part twice.
    List<List<Integer>> choices =
        ranking.nbest() == 1
            ? List.of(Collections.nCopies(parts.size(), 0))
            : PartChoices.best(
                parts.stream()
                    .map(
                        part ->
                            search.apply(part).stream()
                                .mapToDouble(RankedDerivation::score)
                                .toArray())
                    .toList(),
                ranking.nbest());
    List<TranslationDraft> drafts =
        choices.stream().map(choice -> presenter.begin(source)).toList();
    for (int part = 0; part < parts.size(); part++) {
      List<RankedDerivation> found = search.apply(parts.get(part));
      for (int choice = 0; choice < choices.size(); choice++) {
        drafts.get(choice).add(parts.get(part), found.get(choices.get(choice).get(part)));
      }
    }
    Set<List<String>> distinct = new HashSet<>();
    return drafts.stream()
        .filter(draft -> distinct.add(draft.words.stream().map(word -> word.key()).toList()))
        .toList();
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
              only.target().words().stream().map(Vocabulary::fold).toList(),
              only.features().values()));
    }
    check(sentence);
    return derive(
            new SentencePart(0, sentence), unit -> null, sentence.words()::get, ForbiddenTerms.NONE)
        .stream()
        .map(
            ranked ->
                new Candidate(presenter.tokens(ranked.derivation()), presenter.features(ranked)))
        .toList();
  }

  private List<RankedDerivation> derive(
      SentencePart part,
      IntFunction<@Nullable List<String>> terms,
      IntFunction<String> written,
      ForbiddenTerms avoidance) {
    SourceSentence plain =
        new SourceSentence(
            part.sentence(), unit -> terms.apply(part.start() + unit), vocabularies, weights);
    SourceSentence source =
        guesser == null
            ? plain
            : plain.guessing(guesser, unit -> written.apply(part.start() + unit));
    List<RankedDerivation> found = ranking.best(builder.build(source));
    if (avoidance.terms().isEmpty()
        || found.stream().noneMatch(one -> avoidance.isIn(presenter.tokens(one.derivation())))) {
      return found;
    }
    List<RankedDerivation> others =
        ranking.best(avoidance.cleared(builder.build(source), vocabularies.target()));
    return others.isEmpty() ? ranking.best(builder.build(source)) : others;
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
