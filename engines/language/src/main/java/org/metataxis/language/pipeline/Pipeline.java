package org.metataxis.language.pipeline;

import org.metataxis.language.terms.Inflections;

/**
 * The one way from a sentence to its translations. It costs nothing to make one for each request.
 * Safe to share among threads.
 *
 * @param analysis the stages that make words and trees
 * @param check watches for input that the model was not trained for
 */
public record Pipeline(Analysis analysis, InputCheck check, Request request) {
  /**
   * Translates a sentence. A failure of the decoder is part of the result.
   *
   * @throws BadInputException if the sentence is beyond the limits, or cannot get its trees
   * @throws CancellationException if the request is cancelled
   */
  public PipelineResult translate(Segment sentence) {
    Segment analyzed = analysis.apply(sentence.withTerms(request.glossary().find(sentence.text())));
    Segment segment = analyzed.withKept(analysis.rules().edition().unknownCompounds(analyzed));
    check.add(segment.sentence());
    SearchStage search = new SearchStage(request);
    Inflections forms = request.targetForms();
    return forms == null
        ? search.apply(segment)
        : new TermForms(forms, search::apply).translate(segment);
  }
}
