package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Span;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.type.Markup;
import org.metataxis.type.ProtectedSpan;

/**
 * Reads and writes a document's units, {@link Markup} and {@link ProtectedSpan}s. A type system
 * that lacks those types has none of them.
 */
@Internal
public final class MarkupLayer {
  /** The {@code divType} of a paragraph that is a unit of a file. */
  private static final String UNIT = "unit";

  private MarkupLayer() {}

  /** Annotates a document's units, given in order by the offsets at which they start. */
  public static void addUnits(JCas view, Map<Integer, MarkedText> units) {
    int number = 0;
    for (Map.Entry<Integer, MarkedText> entry : units.entrySet()) {
      int origin = entry.getKey();
      MarkedText unit = entry.getValue();
      Span place = new Span(origin, origin + unit.text().length());
      addUnit(view, place);
      MessageLayer.add(view, place, unit.context());
      for (Mark mark : unit.marks()) {
        add(view, mark.at(origin + mark.start(), origin + mark.end()), number++);
      }
      for (Protection one : unit.protections()) {
        add(
            view,
            new Protection(origin + one.start(), origin + one.end(), one.kind(), one.pinned()));
      }
    }
  }

  static void addUnit(JCas view, Span place) {
    Paragraph paragraph = new Paragraph(view, place.start(), place.end());
    paragraph.setDivType(UNIT);
    paragraph.addToIndexes();
  }

  static void add(JCas view, Mark mark, int number) {
    Markup markup = new Markup(view, mark.start(), mark.end());
    markup.setNumber(number);
    markup.setDepth(mark.depth());
    markup.setOpening(XmlText.legal(mark.opening()));
    if (mark.isPair()) {
      markup.setClosing(XmlText.legal(mark.closing()));
    }
    markup.addToIndexes();
  }

  static void add(JCas view, Protection protection) {
    ProtectedSpan span = new ProtectedSpan(view, protection.start(), protection.end());
    span.setKind(protection.kind().label());
    span.setPinned(protection.pinned());
    span.addToIndexes();
  }

  static boolean isUnit(Paragraph paragraph) {
    return UNIT.equals(paragraph.getDivType());
  }

  /** Returns the places of the units, if the view came from a file that has units. */
  public static List<Span> units(JCas view) {
    return all(view, Paragraph.class)
        .filter(MarkupLayer::isUnit)
        .map(unit -> new Span(unit.getBegin(), unit.getEnd()))
        .toList();
  }

  /** Returns the text of a source view, with its markup and protected spans. */
  public static MarkedText read(JCas view) {
    List<Mark> marks = new ArrayList<>();
    Deque<Markup> open = new ArrayDeque<>();
    for (Markup markup : inSourceOrder(view)) {
      while (!open.isEmpty() && !encloses(open.peek(), markup)) {
        open.pop();
      }
      marks.add(mark(markup, open.size()));
      open.push(markup);
    }
    return new MarkedText(
        Objects.requireNonNullElse(view.getDocumentText(), ""),
        marks,
        all(view, ProtectedSpan.class).map(MarkupLayer::protection).toList());
  }

  /** Returns the text of a target view, with its markup in the order of the source. */
  public static MarkedText readTarget(JCas view) {
    List<Mark> marks =
        all(view, Markup.class)
            .sorted(Comparator.comparingInt(Markup::getNumber))
            .map(markup -> mark(markup, markup.getDepth()))
            .toList();
    return new MarkedText(view.getDocumentText(), marks, List.of());
  }

  static List<Markup> inSourceOrder(JCas view) {
    return all(view, Markup.class)
        .sorted(Comparator.comparingInt(Markup::getBegin).thenComparingInt(Markup::getNumber))
        .toList();
  }

  /**
   * Tells whether one markup lies inside another. Offsets alone cannot tell that of an empty one,
   * so the depth counts too; but other annotators may leave the depth unset.
   */
  private static boolean encloses(Markup outer, Markup inner) {
    return inner.getEnd() <= outer.getEnd()
        && (outer.getDepth() < inner.getDepth()
            || (inner.getBegin() < outer.getEnd() && outer.getBegin() < inner.getEnd()));
  }

  private static Mark mark(Markup markup, int depth) {
    return new Mark(
        markup.getBegin(),
        markup.getEnd(),
        depth,
        Objects.requireNonNullElse(markup.getOpening(), ""),
        Objects.requireNonNullElse(markup.getClosing(), ""));
  }

  private static Protection protection(ProtectedSpan span) {
    SpanKind kind = SpanKind.labelled(span.getKind());
    return new Protection(
        span.getBegin(), span.getEnd(), kind, span.getPinned() || kind == SpanKind.TAG);
  }

  static boolean has(JCas view, Class<?> type) {
    return view.getTypeSystem().getType(type.getName()) != null;
  }

  static <A extends Annotation> Stream<A> all(JCas view, Class<A> type) {
    return has(view, type) ? view.getAnnotationIndex(type).stream() : Stream.empty();
  }
}
