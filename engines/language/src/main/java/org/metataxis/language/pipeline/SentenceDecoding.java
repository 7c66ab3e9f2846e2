package org.metataxis.language.pipeline;

import java.util.List;
import org.metataxis.core.result.TranslatedSentence;

/** Searches with one model, or with several. Safe to share among threads. */
@FunctionalInterface
public interface SentenceDecoding {
  /** Returns at most so many of a sentence's translations, best first. */
  List<TranslatedSentence> translate(Segment sentence, int listLength);
}
