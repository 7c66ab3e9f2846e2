package org.metataxis.core.engine;

import java.util.List;
import java.util.function.Function;
import org.metataxis.base.Internal;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.pipeline.Segment;

/** Searches with the warm decoders of one model, or of several. Safe to share among threads. */
@Internal
@FunctionalInterface
public interface Searcher {
  /** Returns the way from a sentence to its translations, best first. */
  Function<Segment, List<TranslatedSentence>> with(
      SearchOptions options, Cancellation cancellation);
}
