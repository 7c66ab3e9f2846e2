package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.MarkupTransfer;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.terms.SentenceText;
import org.metataxis.type.Markup;

/** Carries a source view's units, markup and protected spans over to the target view. */
final class CarriedLayers {
  private final List<Markup> markup;
  private final List<Protection> protections;
  private final MarkupTransfer marks;
  private final MarkupTransfer protectedSpans;
  private final MarkupTransfer units;

  CarriedLayers(JCas source) {
    MarkedText text = MarkupLayer.read(source);
    markup = MarkupLayer.inSourceOrder(source);
    protections = text.protections();
    marks = new MarkupTransfer(text);
    protectedSpans = carrier(text, protections.stream().map(p -> new Span(p.start(), p.end())));
    units = carrier(text, MarkupLayer.units(source).stream());
  }

  private static MarkupTransfer carrier(MarkedText text, Stream<Span> spans) {
    List<Mark> flat = spans.map(span -> new Mark(span.start(), span.end(), 0, "", "")).toList();
    return new MarkupTransfer(new MarkedText(text.text(), flat, text.protections()));
  }

  void copied(Span from, Span to) {
    List.of(marks, protectedSpans, units).forEach(carrier -> carrier.copied(from, to));
  }

  void translated(
      Sentence sentence, Supplier<SentenceText> words, int to, TranslatedSentence translation) {
    Span from = new Span(sentence.getBegin(), sentence.getEnd());

    List.of(marks, protectedSpans, units)
        .forEach(carrier -> carrier.translated(from, words, to, translation));
  }

  void addTo(JCas target) {
    units.placed().forEach(unit -> MarkupLayer.addUnit(target, unit.span()));
    List<Mark> placed = marks.placed();
    for (int i = 0; i < placed.size(); i++) {
      MarkupLayer.add(target, placed.get(i), markup.get(i).getNumber());
    }
    placed = protectedSpans.placed();
    for (int i = 0; i < placed.size(); i++) {
      Mark place = placed.get(i);
      Protection given = protections.get(i);
      MarkupLayer.add(
          target, new Protection(place.start(), place.end(), given.kind(), given.pinned()));
    }
  }
}
