package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.metataxis.core.result.Span;
import org.metataxis.language.markup.SpanIndex;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.type.ProtectedSpan;
import org.metataxis.type.Term;

/** The spans of a view that a parser must not cut or cross. */
final class SettledSpans {
  private final List<Span> words;
  private final List<Span> phrases;
  private final SpanIndex wordIndex;
  private final SpanIndex phraseIndex;

  private SettledSpans(List<Span> words, List<Span> phrases) {
    this.words = words;
    this.phrases = phrases;
    wordIndex = new SpanIndex(words);
    phraseIndex = new SpanIndex(phrases);
  }

  /** Reads the protected spans and the terms. A type system without those types has none. */
  static SettledSpans of(JCas view) {
    return new SettledSpans(places(view, ProtectedSpan.class), places(view, Term.class));
  }

  /** Adds the view's tokens, so that no sentence ends inside one. */
  SettledSpans withTokens(JCas view) {
    return new SettledSpans(
        Stream.concat(words.stream(), places(view, Token.class).stream())
            .sorted(Comparator.comparingInt(Span::start))
            .toList(),
        phrases);
  }

  private static List<Span> places(JCas view, Class<? extends Annotation> type) {
    return view.getTypeSystem().getType(type.getName()) == null
        ? List.of()
        : view.getAnnotationIndex(type).stream()
            .map(one -> new Span(one.getBegin(), one.getEnd()))
            .toList();
  }

  /** Returns what lies in a stretch, with offsets from its start. */
  Boundaries within(Span stretch) {
    return new Boundaries(cut(words, wordIndex, stretch), cut(phrases, phraseIndex, stretch));
  }

  private static List<Span> cut(List<Span> spans, SpanIndex index, Span stretch) {
    IntUnaryOperator local = at -> Math.max(0, Math.min(at, stretch.end()) - stretch.start());
    return index
        .in(stretch)
        .mapToObj(spans::get)
        .map(span -> new Span(local.applyAsInt(span.start()), local.applyAsInt(span.end())))
        .filter(span -> span.length() > 0)
        .toList();
  }
}
