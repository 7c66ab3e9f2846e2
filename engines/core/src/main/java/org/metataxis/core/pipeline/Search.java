package org.metataxis.core.pipeline;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.metataxis.core.markup.Cohesion;
import org.metataxis.core.result.TranslatedSentence;

/** The last stage: it asks the memory, and decodes. Safe to share among threads. */
final class Search {
  private final Recall memory;
  private final int listLength;
  private final IntFunction<SentenceDecoding> newDecoder;

  /** A stack, so that a thread mostly gets back the decoder whose caches it has just warmed. */
  private final Deque<SentenceDecoding> idle = new ConcurrentLinkedDeque<>();

  /** The same for sentences with markup, whose decoders list more translations to choose from. */
  private final Deque<SentenceDecoding> idleForMarkup = new ConcurrentLinkedDeque<>();

  Search(Recall memory, int listLength, IntFunction<SentenceDecoding> newDecoder) {
    this.listLength = listLength;
    this.memory = memory;
    this.newDecoder = newDecoder;
  }

  /** Returns the translations, or a failure if the decoder throws. */
  Translated apply(Segment segment) {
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
    return new Translated(
        segment, Stream.concat(Stream.of(seen), others).limit(listLength).toList(), null);
  }

  private Translated decode(Segment segment) {
    boolean marked = !segment.enclosed().isEmpty();
    int length = marked ? Math.max(listLength, Cohesion.LIST_LENGTH) : listLength;
    Deque<SentenceDecoding> pool = length == listLength ? idle : idleForMarkup;
    SentenceDecoding decoder =
        Objects.requireNonNullElseGet(pool.poll(), () -> newDecoder.apply(length));
    try {
      List<TranslatedSentence> found = decoder.translate(segment);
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
