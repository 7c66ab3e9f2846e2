package org.metataxis.core.decode;

import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.metataxis.chassis.search.Weights;

/**
 * A model's idle decoders, whose caches stay warm whatever the requests are. Safe to share among
 * threads.
 */
final class DecoderPool {
  private final LoadedModel model;

  /** Stacks, so that a thread mostly gets back the decoder that it has just warmed. */
  private final Map<Preset, Deque<SentenceDecoder>> idle = new EnumMap<>(Preset.class);

  DecoderPool(LoadedModel model) {
    this.model = model;
    for (Preset preset : Preset.values()) {
      idle.put(preset, new ConcurrentLinkedDeque<>());
    }
  }

  /**
   * Lends a decoder. One that fails is dropped: it stopped halfway, and its buffers may show it.
   */
  <T> T lend(Preset preset, Function<SentenceDecoder, T> work) {
    Deque<SentenceDecoder> stack = Objects.requireNonNull(idle.get(preset));
    SentenceDecoder decoder =
        Objects.requireNonNullElseGet(
            stack.poll(),
            () ->
                new SentenceDecoder(
                    model,
                    new Weights(model.manifest().tuning().weightsOf(preset.label())),
                    preset));
    try {
      T result = work.apply(decoder);
      stack.push(decoder);
      return result;
    } catch (CancellationException e) {
      // Search stops only between two nodes, where the decoder is whole.
      stack.push(decoder);
      throw e;
    }
  }

  void clear() {
    idle.values().forEach(Deque::clear);
  }
}
