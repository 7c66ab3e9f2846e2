package org.metataxis.language.pipeline;

import java.util.Set;
import org.metataxis.core.text.Limits;
import org.metataxis.language.spans.SpanKind;

/** Adds the protected spans that patterns find to those that the input marks. */
public record ProtectionStage(TextRules rules) implements Stage {
  /** In a file of bare tokens, nothing can cut these, and they are words like any other. */
  private static final Set<SpanKind> SYMBOLS =
      Set.of(SpanKind.TAG, SpanKind.ESCAPE, SpanKind.OPERATOR);

  @Override
  public Segment apply(Segment segment) {
    Limits.checkCharacters(segment.text(), segment::position);
    int body = rules.edition().bodyStart(segment.text());
    boolean bareTokens =
        segment.analysis() != null && segment.places().isEmpty() && !segment.showsSpacing();
    return segment.withProtections(
        rules.edition().protections(segment, rules.spans()).stream()
            .filter(span -> span.end() > body && !(bareTokens && SYMBOLS.contains(span.kind())))
            .toList());
  }
}
