package org.metataxis.core.decode;

import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.LearnedFeature;

/**
 * A model's idle decoders, whose caches stay warm whatever the requests are. Safe to share among
 * threads.
 */
final class DecoderPool {
  private final LoadedModel model;

  /** Stacks, so that a thread mostly gets back the decoder that it has just warmed. */
  private final Map<Kind, Deque<SentenceDecoder>> idle = new ConcurrentHashMap<>();

  /**
   * What a decoder is made for.
   *
   * @param extended whether the features of learning are added to the model's, which lack them
   */
  private record Kind(Preset preset, boolean extended) {}

  DecoderPool(LoadedModel model) {
    this.model = model;
  }

  /**
   * Lends a decoder. One that fails is dropped: it stopped halfway, and its buffers may show it.
   */
  <T> T lend(Preset preset, boolean learning, Function<SentenceDecoder, T> work) {
    Kind kind =
        new Kind(preset, learning && !LearnedFeature.areAmong(model.manifest().weights().keySet()));
    Deque<SentenceDecoder> stack = idle.computeIfAbsent(kind, any -> new ConcurrentLinkedDeque<>());
    SentenceDecoder decoder = Objects.requireNonNullElseGet(stack.poll(), () -> create(kind));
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

  private SentenceDecoder create(Kind kind) {
    Map<String, Double> weights = model.manifest().tuning().weightsOf(kind.preset.label());
    if (kind.extended) {
      weights.putAll(LearnedFeature.initialWeights());
    }
    return new SentenceDecoder(model, new Weights(weights), kind.preset);
  }

  void clear() {
    idle.values().forEach(Deque::clear);
  }
}
