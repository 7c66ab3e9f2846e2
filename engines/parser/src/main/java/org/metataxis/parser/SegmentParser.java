package org.metataxis.parser;

import java.util.EnumSet;
import java.util.List;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Limits;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.parser.result.ParsedSentence;

/** Parses the sentences of a file as {@code parse} does: a placeholder or the like is one word. */
@Internal
public final class SegmentParser {
  private final TrainedParser parser;
  private final SpanFinder spans = new SpanFinder(EnumSet.allOf(SpanKind.class), List.of());

  /** Wraps a parser. */
  public SegmentParser(TrainedParser parser) {
    this.parser = parser;
  }

  /** Returns the sentences of running text. */
  public List<Span> sentences(String text) {
    return parser.sentences(text, placeholders(text));
  }

  /** Parses a sentence by its words if those were given, and else by its text. */
  public ParsedSentence parse(Segment segment) {
    AnalyzedSentence given = segment.analysis();
    Limits.checkCharacters(segment.text(), segment::position);
    return given != null && given.raw() == null
        ? parser.parseWords(given.words())
        : parser.parseSentence(segment.unwrapped(), placeholders(segment.unwrapped()));
  }

  private Boundaries placeholders(String text) {
    return new Boundaries(
        spans.find(text, List.of()).stream()
            .map(span -> new Span(span.start(), span.end()))
            .toList(),
        List.of());
  }
}
