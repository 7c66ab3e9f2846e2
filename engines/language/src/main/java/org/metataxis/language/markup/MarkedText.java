package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.metataxis.core.result.Span;
import org.metataxis.language.spans.Protection;

/** Plain text, with its inline markup and the stretches that must not change. Immutable. */
public final class MarkedText {
  private final String text;
  private final List<Mark> marks;
  private final List<Protection> protections;
  private final MessageContext context;
  private final SpanIndex markIndex;
  private final SpanIndex protectionIndex;

  /** Takes marks in the order that {@link Mark} describes. */
  public MarkedText(String text, List<Mark> marks, List<Protection> protections) {
    this(text, marks, protections, MessageContext.NONE);
  }

  /** The same for a message of a catalog, or a part of one. */
  public MarkedText(
      String text, List<Mark> marks, List<Protection> protections, MessageContext context) {
    this.text = text;
    this.context = context;
    this.marks = List.copyOf(marks);
    this.protections = List.copyOf(protections);
    markIndex = new SpanIndex(marks.stream().map(Mark::span).toList());
    protectionIndex =
        new SpanIndex(protections.stream().map(one -> new Span(one.start(), one.end())).toList());
  }

  /** Returns the text without its tags. */
  public String text() {
    return text;
  }

  /** Returns the markup. */
  public List<Mark> marks() {
    return marks;
  }

  /** Returns what must not change. */
  public List<Protection> protections() {
    return protections;
  }

  /** Returns what a catalog says of it. */
  public MessageContext context() {
    return context;
  }

  /** Returns this text as part of a message. */
  public MarkedText withContext(MessageContext other) {
    return other.equals(context) ? this : new MarkedText(text, marks, protections, other);
  }

  SpanIndex markIndex() {
    return markIndex;
  }

  /** Returns the sentences that a splitter finds, except that none ends in a protected span. */
  public List<Span> sentences(Function<String, List<Span>> splitter) {
    List<Span> sentences = new ArrayList<>();
    for (Span next : splitter.apply(text)) {
      boolean cuts =
          protectionIndex.in(next).anyMatch(span -> protections.get(span).start() < next.start());
      sentences.add(
          cuts && !sentences.isEmpty()
              ? new Span(sentences.remove(sentences.size() - 1).start(), next.end())
              : next);
    }
    return sentences;
  }

  /** Returns a stretch by itself. What reaches beyond it is cut off. */
  public MarkedText slice(Span stretch) {
    IntUnaryOperator local = at -> Math.max(0, Math.min(at, stretch.end()) - stretch.start());
    return new MarkedText(
        text.substring(stretch.start(), stretch.end()),
        markIndex
            .in(stretch)
            .mapToObj(marks::get)
            .map(mark -> mark.at(local.applyAsInt(mark.start()), local.applyAsInt(mark.end())))
            .toList(),
        protectionIndex
            .in(stretch)
            .mapToObj(protections::get)
            .map(
                one ->
                    new Protection(
                        local.applyAsInt(one.start()),
                        local.applyAsInt(one.end()),
                        one.kind(),
                        one.pinned()))
            .filter(one -> one.start() < one.end())
            .toList(),
        context);
  }

  /** Returns what pairs of tags enclose, as far as a translation could tear it apart. */
  public List<Span> enclosed() {
    return marks.stream()
        .filter(Mark::isPair)
        .map(Mark::span)
        .filter(span -> span.length() > 0 && span.length() < text.length() && !isProtected(span))
        .distinct()
        .toList();
  }

  /** Tells whether a stretch shares a character with what must not change. */
  public boolean touchesProtected(Span span) {
    return protectionIndex.in(span).findAny().isPresent();
  }

  boolean isProtected(Span span) {
    return protectionIndex
        .in(span)
        .mapToObj(protections::get)
        .anyMatch(one -> one.start() <= span.start() && span.end() <= one.end());
  }
}
