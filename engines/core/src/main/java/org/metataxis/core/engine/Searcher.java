package org.metataxis.core.engine;

import java.util.List;
import java.util.function.BiFunction;
import org.metataxis.base.Internal;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.pipeline.Segment;

/** Searches with the warm decoders of one model, or of several. Safe to share among threads. */
@Internal
@FunctionalInterface
public interface Searcher {
  /**
   * Returns the way from a sentence, and the examples that it learns from, to its translations,
   * best first.
   */
  BiFunction<Segment, List<KnownPair>, List<TranslatedSentence>> with(
      SearchOptions options, Cancellation cancellation);
}
