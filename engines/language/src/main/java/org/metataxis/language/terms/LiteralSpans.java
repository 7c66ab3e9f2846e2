package org.metataxis.language.terms;

import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;

/** Finds the URLs, e-mail addresses and numbers of a text. */
final class LiteralSpans {
  private static final Pattern LITERAL =
      Pattern.compile("(?<![A-Za-z0-9])(?:" + Tokenizer.ADDRESS + "|[0-9]++(?:[.,:/-][0-9]++)*+)");

  private LiteralSpans() {}

  static List<Span> in(String text) {
    return LITERAL
        .matcher(text)
        .results()
        .map(found -> new Span(found.start(), found.end()))
        .toList();
  }
}
