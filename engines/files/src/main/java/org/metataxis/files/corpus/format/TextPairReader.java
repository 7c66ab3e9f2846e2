package org.metataxis.files.corpus.format;

import org.jspecify.annotations.Nullable;

/** Streams a parallel corpus as raw text. Every fault is a {@link BadInputException}. */
public interface TextPairReader extends AutoCloseable {
  /** Returns the next pair, or null after the last. */
  @Nullable TextPair next();

  /** Returns {@code "file, line N"} for the pair last returned. */
  String position();

  @Override
  void close();
}
