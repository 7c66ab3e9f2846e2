package org.metataxis.core.pipeline;

import org.metataxis.core.surface.Margins;
import org.metataxis.core.text.Limits;

/** Adds the protected spans that patterns find to those that the input marks. */
record ProtectionStage(TextRules rules) implements Stage {
  @Override
  public Segment apply(Segment segment) {
    Limits.checkCharacters(segment.text(), segment::position);
    int body = rules.isFirstEdition() ? 0 : Margins.afterListMarks(segment.text());
    return segment.withProtections(
        rules.spans().find(segment.text(), segment.protections()).stream()
            .filter(span -> span.end() > body)
            .toList());
  }
}
