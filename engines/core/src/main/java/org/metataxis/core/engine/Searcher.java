package org.metataxis.core.engine;

import java.util.List;
import org.metataxis.base.Internal;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.pipeline.Segment;

/** Searches for a sentence's translations, with one model or several. */
@Internal
@FunctionalInterface
public interface Searcher {
  /** Returns the search that some options ask for. */
  Search with(SearchOptions options, Cancellation cancellation);

  /** Translates a sentence that has been through the stages of the pipeline. */
  @Internal
  @FunctionalInterface
  interface Search {
    /** Returns the translations, best first. */
    List<TranslatedSentence> of(Segment sentence, Examples examples);
  }

  /** The known pairs that a sentence may learn from. Each model has its own training text. */
  @Internal
  @FunctionalInterface
  interface Examples {
    /** Returns those for a model. */
    List<KnownPair> of(LoadedModel model);
  }
}
