package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.metataxis.core.result.Span;
import org.metataxis.language.message.SentenceArguments;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.spans.ForeignTokens;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.spans.SpanKind;

/**
 * The rules of the second edition, for text that may be an application's messages. Their arguments
 * are protected in every syntax, and so is a token that is neither a word nor known to the model.
 */
final class ThirdEdition extends SecondEdition {
  private final Spelling spelling;

  ThirdEdition(Spelling spelling) {
    super(spelling);
    this.spelling = spelling;
  }

  @Override
  public boolean readsMessages() {
    return true;
  }

  @Override
  public List<Protection> protections(Segment sentence, SpanFinder finder) {
    String text = sentence.text();
    List<Protection> spans = new ArrayList<>(finder.find(text, sentence.protections()));
    Set<Protection> fixed = new HashSet<>(sentence.protections());
    for (Protection argument : SentenceArguments.in(text)) {
      if (finder.wants(argument.kind()) && overlay(argument, spans, fixed)) {
        fixed.add(argument);
      }
    }
    // Words that another annotator has cut are its own business.
    if (finder.wants(SpanKind.IDENTIFIER)
        && (sentence.analysis() == null || sentence.showsSpacing())) {
      for (Span stretch : betweenArguments(text, spans, fixed)) {
        ForeignTokens.in(text, stretch.start(), stretch.end()).stream()
            .filter(
                token -> !spelling.isKnown().test(key(text.substring(token.start(), token.end()))))
            .forEach(token -> overlay(token, spans, fixed));
      }
    }
    return spans;
  }

  private static List<Span> betweenArguments(
      String text, List<Protection> spans, Set<Protection> fixed) {
    List<Span> stretches = new ArrayList<>();
    int reached = 0;
    for (Protection span : spans) {
      if (fixed.contains(span) || span.kind().isSyntax()) {
        stretches.add(new Span(reached, span.start()));
        reached = span.end();
      }
    }
    stretches.add(new Span(reached, text.length()));
    return stretches;
  }

  /**
   * Puts a span in place of those that it overlaps, unless one of them is fixed, is the user's, or
   * holds more than it. Tells whether it did.
   */
  private static boolean overlay(Protection span, List<Protection> spans, Set<Protection> fixed) {
    int first = 0;
    while (first < spans.size() && spans.get(first).end() <= span.start()) {
      first++;
    }
    int end = first;
    for (; end < spans.size() && spans.get(end).start() < span.end(); end++) {
      Protection other = spans.get(end);
      boolean same = other.start() == span.start() && other.end() == span.end();
      boolean holds = other.start() <= span.start() && span.end() <= other.end();
      if (fixed.contains(other)
          || other.kind() == SpanKind.CUSTOM
          || (holds && !(same && span.kind().isSyntax()))) {
        return false;
      }
    }
    spans.subList(first, end).clear();
    spans.add(first, span);
    return true;
  }
}
