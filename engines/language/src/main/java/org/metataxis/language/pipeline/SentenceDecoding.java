package org.metataxis.language.pipeline;

import java.util.List;
import org.metataxis.core.result.TranslatedSentence;

/** Searches with one model, or with several. An instance serves one thread at a time. */
@FunctionalInterface
public interface SentenceDecoding {
  /** Returns a sentence's translations, best first. */
  List<TranslatedSentence> translate(Segment sentence);
}
