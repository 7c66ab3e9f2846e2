package org.metataxis.core.pipeline;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.metataxis.core.markup.Cohesion;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.TermSpan;

/** The last stage: it lays the terms over the words, and decodes. Safe to share among threads. */
final class Search {
  private final String targetLanguage;
  private final int listLength;
  private final IntFunction<SentenceDecoding> newDecoder;

  /** A stack, so that a thread mostly gets back the decoder whose caches it has just warmed. */
  private final Deque<SentenceDecoding> idle = new ConcurrentLinkedDeque<>();

  /** The same for sentences with markup, whose decoders list more translations to choose from. */
  private final Deque<SentenceDecoding> idleForMarkup = new ConcurrentLinkedDeque<>();

  Search(String targetLanguage, int listLength, IntFunction<SentenceDecoding> newDecoder) {
    this.listLength = listLength;
    this.targetLanguage = targetLanguage;
    this.newDecoder = newDecoder;
  }

  /** Returns the translations, or a failure if the decoder throws. */
  Translated apply(Segment segment) {
    boolean marked = !segment.enclosed().isEmpty();
    int length = marked ? Math.max(listLength, Cohesion.LIST_LENGTH) : listLength;
    Deque<SentenceDecoding> pool = length == listLength ? idle : idleForMarkup;
    SentenceDecoding decoder =
        Objects.requireNonNullElseGet(pool.poll(), () -> newDecoder.apply(length));
    try {
      List<TermSpan> terms =
          segment
              .located()
              .terms(
                  segment.terms(),
                  Stream.concat(
                          segment.kept().stream(),
                          segment.protections().stream()
                              .map(span -> new Span(span.start(), span.end())))
                      .toList(),
                  targetLanguage);
      List<TranslatedSentence> found = decoder.translate(segment.sentence(), terms);
      // A decoder that threw is dropped: it stopped halfway, and its buffers may show it.
      pool.push(decoder);
      return new Translated(segment, marked ? keepingMarkup(segment, found) : found, null);
    } catch (RuntimeException | StackOverflowError e) {
      return new Translated(segment, List.of(), e.toString().replaceAll("\\R", " "));
    }
  }

  private List<TranslatedSentence> keepingMarkup(Segment segment, List<TranslatedSentence> found) {
    return Cohesion.preferred(found, segment.located(), segment.enclosed()).stream()
        .limit(listLength)
        .toList();
  }
}
