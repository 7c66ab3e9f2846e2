package org.metataxis.core.output;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.MarkupTransfer;
import org.metataxis.language.markup.Renumbering;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.writing.spacing.DocumentSpacing;

/** Puts the translation of a unit together from its sentences and the spaces between them. */
final class UnitTranslation {
  private final MarkedText source;
  private final DocumentSpacing spacing;
  private final MarkupTransfer carrier;
  private final StringBuilder text = new StringBuilder();
  private final List<Span> sources = new ArrayList<>();
  private final List<Span> targets = new ArrayList<>();
  private int reached;
  private final List<ReviewNote> reviews = new ArrayList<>();

  UnitTranslation(MarkedText source, DocumentSpacing spacing) {
    this.source = source;
    this.spacing = spacing;
    this.carrier = new MarkupTransfer(source);
  }

  /** Takes a space. One that lies beyond the unit is ignored. */
  void space(String gap) {
    int end = reached + gap.length();
    if (end <= source.text().length()) {
      boolean inner = !sources.isEmpty() && end < source.text().length();
      copy(gap.length(), inner ? spacing.between(gap) : spacing.around(gap));
    }
  }

  void sentence(PipelineResult sentence) {
    Span from = new Span(reached, reached + sentence.segment().text().length());
    int start = text.length();
    if (sentence.failure() == null) {
      carrier.translated(from, sentence.segment()::located, start, sentence.translations().get(0));
      text.append(sentence.text());
      reviews.add(reviewOf(sentence));
      reached = from.end();
    } else {
      copy(from.length(), sentence.segment().text());
      reviews.add(ReviewNote.FAILED);
    }
    sources.add(from);
    targets.add(new Span(start, text.length()));
  }

  private static ReviewNote reviewOf(PipelineResult sentence) {
    TranslatedSentence best = sentence.translations().get(0);
    List<String> doubts = new ArrayList<>();
    List<Span> places = best.doubts().isEmpty() ? List.of() : sentence.segment().located().places();
    for (Doubt doubt : best.doubts()) {

      String words =
          sentence
              .segment()
              .text()
              .substring(
                  places.get(doubt.source().start()).start(),
                  places.get(doubt.source().end() - 1).end());
      doubts.add(ReviewNote.doubt(doubt.kind().label(), words));
    }
    ReviewNote review = new ReviewNote(best.confidence(), doubts);
    return best.match().map(review::madeFrom).orElse(review);
  }

  ReviewNote review() {
    return ReviewNote.ofAll(reviews);
  }

  private void copy(int length, String written) {
    carrier.copied(
        new Span(reached, reached + length),
        new Span(text.length(), text.append(written).length()));
    reached += length;
  }

  /** Returns the translation with its marks. */
  MarkedText finish() {
    return Renumbering.agreed(
        sources.stream().map(span -> source.text().substring(span.start(), span.end())).toList(),
        new MarkedText(text.toString(), carrier.placed(), List.of()),
        targets);
  }
}
