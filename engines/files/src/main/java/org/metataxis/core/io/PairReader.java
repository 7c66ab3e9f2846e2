package org.metataxis.core.io;

import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.text.SentencePair;

/** Streams a parallel corpus. Every fault is a {@link BadInputException}. */
public interface PairReader extends AutoCloseable {
  /** Returns the next pair, either side of which may be empty, or null after the last. */
  @Nullable SentencePair next();

  /** Returns {@code "file, line N"} for the pair last returned. */
  String position();

  /** Returns the key that a catalog has for the pair last returned, or else an empty string. */
  @Internal
  default String context() {
    return "";
  }

  @Override
  void close();

  /** Reads the remaining pairs only to find their faults. */
  @Internal
  default void skipAll() {
    SentencePair pair = next();
    while (pair != null) {
      pair = next();
    }
  }
}
