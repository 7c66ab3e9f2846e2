package org.metataxis.core.decode;

import java.util.List;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.writing.Typesetter;

/** Turns a derivation into a translation with its text, steps and word links. */
record TranslationAssembler(
    Vocabularies vocabularies,
    Weights weights,
    ForestBuilder builder,
    Typesetter typesetter,
    Assessor assessor) {

  TranslatedSentence empty() {
    FeatureVector zeros = new FeatureVector(weights.names(), new double[weights.names().size()]);
    Span nothing = new Span(0, 0);
    return new TranslatedSentence(
        "",
        AnalyzedSentence.of(List.of()),
        List.of(),
        0,
        zeros,
        new Alignment.Builder().build(),
        new Step(StepKind.GLUE, "→", nothing, nothing, zeros, 0, List.of()));
  }

  /** Starts a translation, to which one part after another is added. */
  TranslationDraft begin(MaskedSentence source) {
    return new TranslationDraft(source, vocabularies, weights, builder);
  }

  TranslatedSentence present(TranslationDraft whole) {
    Alignment links = whole.links.build();
    Typesetter.Result typeset =
        typesetter.write(ProtectedWords.inOrder(whole.words, whole.source), whole.source, links);
    AnalyzedSentence target = SentencePart.join(whole.targets);
    FeatureVector features = whole.features();
    Step top = whole.top();
    return new TranslatedSentence(
        typeset.written().text(),
        new AnalyzedSentence(typeset.words(), target.tags(), target.dependencies(), null),
        typeset.written().offsets(),
        whole.score,
        features,
        CopyLinks.oneToOne(links, top, whole.source, typeset.words()),
        top,
        assessor.of(whole, links, top));
  }
}
