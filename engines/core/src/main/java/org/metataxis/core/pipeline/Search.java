package org.metataxis.core.pipeline;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.TermSpan;

/** The last stage: it lays the terms over the words, and decodes. Safe to share among threads. */
final class Search {
  private final String targetLanguage;
  private final Supplier<SentenceDecoding> newDecoder;

  /** A stack, so that a thread mostly gets back the decoder whose caches it has just warmed. */
  private final Deque<SentenceDecoding> idle = new ConcurrentLinkedDeque<>();

  Search(String targetLanguage, Supplier<SentenceDecoding> newDecoder) {
    this.targetLanguage = targetLanguage;
    this.newDecoder = newDecoder;
  }

  /** Returns the translations, or a failure if the decoder throws. */
  Translated apply(Segment segment) {
    SentenceDecoding decoder = Objects.requireNonNullElseGet(idle.poll(), newDecoder);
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
      Translated result =
          new Translated(segment, decoder.translate(segment.sentence(), terms), null);
      // A decoder that threw is dropped: it stopped halfway, and its buffers may show it.
      idle.push(decoder);
      return result;
    } catch (RuntimeException | StackOverflowError e) {
      return new Translated(segment, List.of(), e.toString().replaceAll("\\R", " "));
    }
  }
}
