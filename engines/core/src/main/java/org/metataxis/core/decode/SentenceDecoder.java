package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.learn.LearnedFeature;
import org.metataxis.core.learn.Lesson;
import org.metataxis.core.learn.PairReading;
import org.metataxis.core.learn.WordAgreement;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.Limits;
import org.metataxis.core.text.TermSpan;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.ProtectionStage;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextRules;

/**
 * Translates sentences with one model under one set of weights. It keeps caches, so it serves one
 * thread at a time.
 */
public final class SentenceDecoder {
  private final LoadedModel model;
  private final ManifestContent manifest;
  private final Tokenizer termTokenizer;

  private final Weights weights;
  private final ForestBuilder builder;
  private final List<Scorer> scorers;
  private final List<FeatureScorer.Rescoring> rescorers = new ArrayList<>();
  private final List<WordAgreement> wordAgreements = WordAgreement.all();

  /** Creates a cold decoder. Its requests must name the same preset. */
  public SentenceDecoder(LoadedModel model, Weights weights, Preset preset) {
    this.model = model;
    this.manifest = model.manifest();
    this.termTokenizer = Tokenizer.forLanguage(manifest.targetLanguage());
    this.weights = weights;
    List<FeatureScorer> features = model.parts().features(weights, preset);
    if (LearnedFeature.areAmong(weights.names())) {
      features.addAll(wordAgreements);
    }
    this.builder = model.parts().builder(weights, preset, features);
    this.scorers = model.parts().scorers(weights, builder);
    for (FeatureScorer feature : features) {
      if (feature instanceof FeatureScorer.Rescoring rescorer) {
        rescorers.add(rescorer);
      }
    }
  }

  /**
   * Returns a sentence's translations, best first, each of which has every term's text exactly. The
   * language model sees the terms, so the words around them fit.
   *
   * @param terms in the order of the sentence, and not overlapping
   */
  public List<TranslatedSentence> translate(
      AnalyzedSentence sentence, List<TermSpan> terms, SearchRequest request) {
    check(sentence);
    TextRules rules = model.text().source();
    Segment segment = new ProtectionStage(rules).apply(Segment.of(sentence, "the sentence"));
    return translate(MaskedSentence.of(segment, terms, rules), List.of(), request);
  }

  /**
   * The same for a sentence that has been through the stages of the pipeline, and learns from some
   * examples.
   */
  public List<TranslatedSentence> translate(
      Segment segment, List<KnownPair> examples, SearchRequest request) {
    check(segment.sentence());
    return translate(model.text().masked(segment), examples, request);
  }

  private List<TranslatedSentence> translate(
      MaskedSentence source, List<KnownPair> examples, SearchRequest request) {
    Search search = new Search(request, source.size(), examples);
    return source.size() == 0
        ? List.of(search.assembler.empty())
        : search.drafts(source).stream().map(search.assembler::present).toList();
  }

  /** The best translation of a sentence, with the clues that its confidence is computed from. */
  public record Judged(String text, Map<String, Double> clues) {}

  /** Translates a sentence that is not empty, for fitting the confidence. */
  public Judged judge(Segment segment, Preset preset) {
    MaskedSentence source = model.text().masked(segment);
    Search search =
        new Search(
            SearchRequest.of(preset, 1),
            source.size(),
            model.near(PairReading.keys(source.masked())));
    TranslationDraft best = search.drafts(source).get(0);
    return new Judged(search.assembler.present(best).text(), ConfidenceClues.of(best));
  }

  /** A translation as tuning needs it: lower-case tokens and features. */
  public record Candidate(List<String> tokens, double[] features) {}

  /**
   * Returns the translations of a masked sentence for tuning, best first. Asked for one, it gives
   * the whole list that the one is chosen from.
   */
  public List<Candidate> candidates(
      AnalyzedSentence sentence, List<KnownPair> examples, SearchRequest request) {
    if (sentence.size() == 0 || sentence.size() > SentencePart.LONGEST_WHOLE) {
      TranslatedSentence only = translate(sentence, List.of(), request).get(0);
      return List.of(
          new Candidate(
              only.target().words().stream().map(Vocabulary::fold).toList(),
              only.features().values()));
    }
    check(sentence);
    Search search = new Search(request, sentence.size(), examples);
    return search
        .derive(
            request.nbest() > 1 ? request.nbest() : search.listLength,
            new SentencePart(0, sentence),
            slot -> null,
            sentence.words()::get,
            ForbiddenTerms.NONE)
        .stream()
        .map(ranked -> new Candidate(ranked.tokens(), ranked.features()))
        .toList();
  }

  /** The search for one sentence, at the beam and the length of list that its request names. */
  private final class Search {
    private final int nbest;
    private final int listLength;
    private final Pruning pruning;
    private final Cancellation cancellation;
    private final List<KnownPair> examples;
    private final TranslationAssembler assembler;

    Search(SearchRequest request, int words, List<KnownPair> examples) {
      this.examples = examples;
      nbest = request.nbest();
      cancellation = request.cancellation();
      Pruning own = model.configuration().pruning();
      Pruning asked =
          own.with(
              request.beam() > 0 ? request.beam() : request.preset().beam(own.beam()),
              weights.get(weights.index(Weights.LM)));
      listLength =
          rescorers.stream()
              .mapToInt(rescorer -> rescorer.listLength(words))
              .reduce(nbest, Math::max);
      double widening =
          rescorers.stream().mapToDouble(rescorer -> rescorer.widening(words)).max().orElse(1);
      pruning = asked.widened(widening);
      assembler =
          new TranslationAssembler(
              model.vocabularies(),
              weights,
              builder,
              model.text().typesetter(),
              model.assessor(request.preset()));
    }

    /**
     * Training links each protected span to its twin alone, so rules keep the spans. If every
     * translation still loses or doubles one, a second search treats them as terms, which no rule
     * touches.
     */
    List<TranslationDraft> drafts(MaskedSentence source) {
      List<TranslationDraft> drafts =
          drafts(source, false).stream().filter(TranslationDraft::hasEachSpanOnce).toList();
      return drafts.isEmpty() ? drafts(source, true) : drafts;
    }

    private List<TranslationDraft> drafts(MaskedSentence source, boolean spansAsTerms) {
      AnalyzedSentence masked = source.masked();
      IntFunction<@Nullable List<String>> terms =
          slot ->
              spansAsTerms && source.protection(slot) != null
                  ? List.of(masked.words().get(slot))
                  : tokensOf(source.term(slot));
      ForbiddenTerms forbidden = ForbiddenTerms.of(source.segment(), manifest.targetLanguage());
      Function<SentencePart, List<RankedDerivation>> search =
          part -> derive(nbest, part, terms, source::written, forbidden);
      List<SentencePart> parts = SentencePart.of(masked);
      if (parts.size() > 1) {
        return joined(source, parts, search);
      }
      return search.apply(parts.get(0)).stream()
          .map(ranked -> assembler.begin(source).add(parts.get(0), ranked))
          .toList();
    }

    /**
     * Joins the translations of a long sentence's parts. A derivation can be read only until the
     * next search, which resets the scorers. So for a list each part is searched twice: once for
     * the scores, from which the best combinations are chosen, and once to copy the chosen
     * derivations out.
     */
    private List<TranslationDraft> joined(
        MaskedSentence source,
        List<SentencePart> parts,
        Function<SentencePart, List<RankedDerivation>> search) {
      List<List<Integer>> choices =
          nbest == 1
              ? List.of(Collections.nCopies(parts.size(), 0))
              : PartChoices.best(
                  parts.stream()
                      .map(
                          part ->
                              search.apply(part).stream()
                                  .mapToDouble(RankedDerivation::score)
                                  .toArray())
                      .toList(),
                  nbest);
      List<TranslationDraft> drafts =
          choices.stream().map(choice -> assembler.begin(source)).toList();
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

    private List<RankedDerivation> derive(
        int most,
        SentencePart part,
        IntFunction<@Nullable List<String>> terms,
        IntFunction<String> written,
        ForbiddenTerms forbidden) {
      SourceSentence source =
          new SourceSentence(
                  part.sentence(),
                  slot -> terms.apply(part.start() + slot),
                  model.vocabularies(),
                  weights)
              .withOnly(manifest.layers())
              .writtenAs(slot -> written.apply(part.start() + slot))
              .guessing(model.parts().guesser());
      Lesson lesson = new Lesson(model.learner(), source, examples, weights);
      wordAgreements.forEach(agreement -> agreement.follow(lesson));
      CubePruning cubes =
          new CubePruning(
              weights,
              Stream.concat(scorers.stream(), lesson.scorers().stream()).toList(),
              pruning,
              listLength);
      Ranking ranking = new Ranking(cubes, lesson, rescorers, cancellation);
      List<RankedDerivation> found = ranking.best(builder.build(source), most);
      if (forbidden.terms().isEmpty()
          || found.stream().noneMatch(one -> forbidden.isIn(one.tokens()))) {
        return found;
      }
      List<RankedDerivation> others =
          ranking.best(forbidden.cleared(builder.build(source), source::targetId), most);
      return others.isEmpty() ? ranking.best(builder.build(source), most) : others;
    }
  }

  private @Nullable List<String> tokensOf(@Nullable String term) {
    return term == null ? null : termTokenizer.tokenize(term);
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
