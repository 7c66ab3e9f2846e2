package org.metataxis.core.engine;

import java.util.List;
import org.metataxis.base.Internal;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.decode.SearchRequest;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Limits;
import org.metataxis.core.text.TermSpan;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.pipeline.Segment;

/** Translates sentences that have their words and trees, with one model. */
public final class Decoder {
  private final LoadedModel model;
  private final SearchRequest request;

  Decoder(LoadedModel model, SearchRequest request) {
    this.model = model;
    this.request = request;
  }

  /**
   * Returns a sentence's translations, best first: at least one, and no two with the same tokens. A
   * sentence of over 200 words is searched in pieces.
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
    return model.withDecoder(
        request.preset(), false, decoder -> decoder.translate(sentence, terms, request));
  }

  /**
   * The same for a sentence that has been through the stages of the pipeline, and learns from some
   * examples.
   */
  @Internal
  public List<TranslatedSentence> translateSegment(Segment segment, Searcher.Examples known) {
    List<KnownPair> examples = known.of(model);
    return model.withDecoder(
        request.preset(),
        !examples.isEmpty(),
        decoder -> decoder.translate(segment, examples, request));
  }
}
