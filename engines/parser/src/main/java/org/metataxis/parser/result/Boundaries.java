package org.metataxis.parser.result;

import java.util.List;
import org.metataxis.core.result.Span;

/**
 * What is settled about a text before it is segmented. No sentence ends inside one of these spans,
 * and no word crosses the edge of one.
 *
 * @param words spans that are one word each, such as placeholders
 * @param phrases spans that may hold several words, such as terms
 */
public record Boundaries(List<Span> words, List<Span> phrases) {
  /** Leaves everything to the parser. */
  public static final Boundaries NONE = new Boundaries(List.of(), List.of());

  /** Copies the spans. */
  public Boundaries {
    words = List.copyOf(words);
    phrases = List.copyOf(phrases);
  }
}
