package org.metataxis.core.decode;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.Lesson;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.pipeline.MaskedSentence;

/** The search for one sentence, at the beam and the length of list that its request names. */
final class SentenceSearch {
  /**
   * A near match is so far ahead that the usual cutoff would leave a list hardly any other
   * translation. It holds for a list of one too, which must be the head of any longer list.
   */
  private static final double BESIDE_A_MATCH = 2;

  private final DecoderParts own;
  private final LoadedModel model;
  private final Weights weights;
  private final int nbest;
  private final int listLength;
  private final Pruning pruning;
  private final double widening;
  private final Cancellation cancellation;
  private final List<KnownPair> examples;
  private final TranslationAssembler assembler;

  SentenceSearch(DecoderParts own, SearchRequest request, int words, List<KnownPair> examples) {
    this.own = own;
    model = own.model();
    weights = own.weights();
    this.examples = examples;
    nbest = request.nbest();
    cancellation = request.cancellation();
    Pruning stored = model.configuration().pruning();
    Pruning usual = own.rescorers().isEmpty() ? stored : stored.keepingRepeats();
    pruning =
        usual.with(
            request.beam() > 0 ? request.beam() : request.preset().beam(usual.beam()),
            weights.get(weights.index(Weights.LM)));
    listLength =
        own.rescorers().stream()
            .mapToInt(rescorer -> rescorer.listLength(words))
            .reduce(nbest, Math::max);
    widening =
        own.rescorers().stream().mapToDouble(rescorer -> rescorer.widening(words)).max().orElse(1);

    assembler =
        new TranslationAssembler(
            model.vocabularies(),
            weights,
            own.builder(),
            model.text().typesetter(),
            model.assessor(request.preset()));
  }

  /** Returns the translations, best first. */
  List<TranslatedSentence> translations(MaskedSentence source) {
    return source.size() == 0
        ? List.of(assembler.empty())
        : drafts(source).stream().map(assembler::present).toList();
  }

  /**
   * Returns the best translation of a sentence that is not empty, with the clues to its quality.
   */
  SentenceDecoder.Judged judged(MaskedSentence source) {
    TranslationDraft best = drafts(source).get(0);
    return new SentenceDecoder.Judged(
        assembler.present(best).text(), assembler.assessor().clues(best));
  }

  /**
   * Returns the derivations of a masked sentence that needs no cutting. Asked for one, it gives the
   * whole list.
   */
  List<RankedDerivation> list(AnalyzedSentence masked) {
    return derive(
        nbest > 1 ? nbest : listLength,
        new SentencePart(0, masked),
        slot -> null,
        masked.words()::get,
        ForbiddenTerms.NONE);
  }

  /**
   * Training links each protected span to its twin alone, so rules keep the spans. If every
   * translation still loses or doubles one, a second search treats them as terms, which no rule
   * touches.
   */
  private List<TranslationDraft> drafts(MaskedSentence source) {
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
    ForbiddenTerms forbidden =
        ForbiddenTerms.of(source.segment(), model.manifest().targetLanguage());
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
   * Joins the translations of a long sentence's parts. A derivation can be read only until the next
   * search, which resets the scorers. So for a list each part is searched twice: once for the
   * scores, from which the best combinations are chosen, and once to copy the chosen derivations
   * out.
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
            .withOnly(model.manifest().layers())
            .writtenAs(slot -> written.apply(part.start() + slot))
            .guessing(model.parts().guesser());
    Lesson lesson = new Lesson(model.learner(), source, examples, weights);
    own.wordAgreements().forEach(agreement -> agreement.follow(lesson));
    CubePruning cubes =
        new CubePruning(
            weights,
            Stream.concat(own.scorers().stream(), lesson.scorers().stream()).toList(),
            pruning.widened(lesson.hasMatch() ? Math.max(widening, BESIDE_A_MATCH) : widening),
            listLength);
    Ranking ranking = new Ranking(cubes, lesson, own.rescorers(), cancellation);
    List<RankedDerivation> found = ranking.best(own.builder().build(source), most);
    if (forbidden.terms().isEmpty()
        || found.stream().noneMatch(one -> forbidden.isIn(one.tokens()))) {
      return found;
    }
    List<RankedDerivation> others =
        ranking.best(forbidden.cleared(own.builder().build(source), source::targetId), most);
    return others.isEmpty() ? ranking.best(own.builder().build(source), most) : others;
  }

  private @Nullable List<String> tokensOf(@Nullable String term) {
    return term == null ? null : own.termTokenizer().tokenize(term);
  }
}
