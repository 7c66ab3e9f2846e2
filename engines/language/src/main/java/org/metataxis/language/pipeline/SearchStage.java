package org.metataxis.language.pipeline;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.markup.MarkupCohesion;

/** The last stage: it asks the memory, and decodes. Safe to share among threads. */
final class SearchStage {
  private final MemoryLookup memory;
  private final int listLength;
  private final IntFunction<SentenceDecoding> newDecoder;

  /** A stack, so that a thread mostly gets back the decoder whose caches it has just warmed. */
  private final Deque<SentenceDecoding> idle = new ConcurrentLinkedDeque<>();

  /** The same for sentences with markup, whose decoders list more translations to choose from. */
  private final Deque<SentenceDecoding> idleForMarkup = new ConcurrentLinkedDeque<>();

  SearchStage(MemoryLookup memory, int listLength, IntFunction<SentenceDecoding> newDecoder) {
    this.listLength = listLength;
    this.memory = memory;
    this.newDecoder = newDecoder;
  }

  /** Returns the translations, or a failure if the decoder throws. */
  PipelineResult apply(Segment segment) {
    Optional<TranslatedSentence> remembered = memory.of(segment);
    if (remembered.isEmpty()) {
      return decode(segment);
    }
    TranslatedSentence seen = remembered.get();
    Stream<TranslatedSentence> others =
        listLength == 1
            ? Stream.empty()
            : decode(segment).translations().stream()
                .filter(other -> !other.tokens().equals(seen.tokens()));
    return new PipelineResult(
        segment, Stream.concat(Stream.of(seen), others).limit(listLength).toList(), null);
  }

  private PipelineResult decode(Segment segment) {
    boolean marked = !segment.enclosed().isEmpty();
    int length = marked ? Math.max(listLength, MarkupCohesion.LIST_LENGTH) : listLength;
    Deque<SentenceDecoding> pool = length == listLength ? idle : idleForMarkup;
    SentenceDecoding decoder =
        Objects.requireNonNullElseGet(pool.poll(), () -> newDecoder.apply(length));
    try {
      List<TranslatedSentence> found = decoder.translate(segment);
      // A decoder that threw is dropped: it stopped halfway, and its buffers may show it.
      pool.push(decoder);
      return new PipelineResult(segment, marked ? keepingMarkup(segment, found) : found, null);
    } catch (RuntimeException | StackOverflowError e) {
      return new PipelineResult(segment, List.of(), e.toString().replaceAll("\\R", " "));
    }
  }

  private List<TranslatedSentence> keepingMarkup(Segment segment, List<TranslatedSentence> found) {
    return MarkupCohesion.preferred(found, segment.located(), segment.enclosed()).stream()
        .limit(listLength)
        .toList();
  }
}
