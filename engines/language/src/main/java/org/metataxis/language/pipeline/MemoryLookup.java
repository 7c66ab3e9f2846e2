package org.metataxis.language.pipeline;

import java.util.Optional;
import org.metataxis.core.result.TranslatedSentence;

/** Gives the translation that a sentence had in training. Safe to share among threads. */
@FunctionalInterface
public interface MemoryLookup {
  /** Returns it, if there is one that obeys the sentence's terms. */
  Optional<TranslatedSentence> of(Segment sentence);
}
