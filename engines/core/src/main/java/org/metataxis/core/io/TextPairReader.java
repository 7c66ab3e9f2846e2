package org.metataxis.core.io;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.api.Internal;

/** Streams a parallel corpus as raw text. Every fault is a {@link BadInputException}. */
@Internal
public interface TextPairReader extends AutoCloseable {
  /** Returns the next pair, or null after the last. */
  @Nullable TextPair next();

  /** Returns {@code "file, line N"} for the pair last returned. */
  String position();

  @Override
  void close();
}
