package org.metataxis.language.pipeline;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.Limits;
import org.metataxis.language.message.SentenceArguments;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.Inflections;
import org.metataxis.language.unit.TargetHabits;

/**
 * The one way from a sentence to its translations. It costs nothing to make one for each request.
 * Safe to share among threads.
 *
 * @param analysis the stages that make words and trees
 * @param check watches for input that the model was not trained for
 * @param lines the target, if each sentence of raw text is a line, and so may be a whole message
 */
public record Pipeline(
    Analysis analysis, InputCheck check, Request request, @Nullable TargetHabits lines) {
  /**
   * Translates a sentence. A failure of the decoder is part of the result.
   *
   * @throws BadInputException if the sentence is beyond the limits, or cannot get its trees
   * @throws CancellationException if the request is cancelled
   */
  public PipelineResult translate(Segment sentence) {
    if (lines == null || !isMessage(sentence)) {
      return translatePlain(sentence);
    }
    return new MessageLine(sentence, lines, this::translatePlain)
        .translations()
        .orElseGet(() -> translatePlain(sentence));
  }

  private boolean isMessage(Segment line) {
    Limits.checkCharacters(line.text(), line::position);
    return analysis.rules().edition().readsMessages()
        && line.analysis() == null
        && line.terms().isEmpty()
        && line.protections().isEmpty()
        && SentenceArguments.areNotAll(line.text());
  }

  private PipelineResult translatePlain(Segment sentence) {
    Segment analyzed = analysis.apply(sentence.withTerms(request.glossary().find(sentence.text())));
    Segment segment = analyzed.withKept(analysis.rules().edition().unknownCompounds(analyzed));
    check.add(segment.sentence());
    // An earlier edition translates plain text as it always has.
    boolean guarded =
        analysis.rules().edition().readsMessages()
            || sentence.protections().stream().anyMatch(span -> span.kind() != SpanKind.CUSTOM);
    Predicate<String> keeps = guarded ? SentenceArguments.keptFrom(sentence.text()) : text -> true;
    SearchStage search = new SearchStage(request, keeps);
    Inflections forms = request.targetForms();
    return forms == null
        ? search.apply(segment)
        : new TermForms(forms, search::apply).translate(segment);
  }
}
