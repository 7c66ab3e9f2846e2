package org.metataxis.core.decode;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.PairReading;
import org.metataxis.core.result.TranslatedSentence;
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
  private final DecoderParts parts;

  /** Creates a cold decoder. Its requests must name the same preset. */
  public SentenceDecoder(LoadedModel model, Weights weights, Preset preset) {
    this.model = model;
    this.parts = DecoderParts.of(model, weights, preset);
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
    return new SentenceSearch(parts, request, source.size(), examples).translations(source);
  }

  /** The best translation of a sentence, with the clues that its confidence is computed from. */
  public record Judged(String text, Map<String, Double> clues) {}

  /** Translates a sentence that is not empty, for fitting the confidence. */
  public Judged judge(Segment segment, Preset preset) {
    MaskedSentence source = model.text().masked(segment);
    List<KnownPair> matches = model.near(PairReading.keys(source.masked()));
    return new SentenceSearch(parts, SearchRequest.of(preset, 1), source.size(), matches)
        .judged(source);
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
    return new SentenceSearch(parts, request, sentence.size(), examples)
        .list(sentence).stream()
            .map(ranked -> new Candidate(ranked.tokens(), ranked.features()))
            .toList();
  }

  private void check(AnalyzedSentence sentence) {
    Supplier<String> position = () -> "'" + sentence.words().get(0) + " ...'";
    Limits.checkWords(sentence.size(), position);
    if (sentence.constituents() != null) {
      Limits.checkDepth(sentence.constituents(), position);
    }
    for (Layer layer : model.manifest().layers()) {
      if (!sentence.has(layer)) {
        throw new BadInputException(
            "The "
                + model.manifest().model()
                + " model needs "
                + layer.name().toLowerCase(Locale.ROOT)
                + ", which the sentence lacks");
      }
    }
  }
}
