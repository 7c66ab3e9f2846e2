package org.metataxis.files.corpus.format;

import org.jspecify.annotations.Nullable;

/** Streams the units of a catalog or an XLIFF file. */
interface Entries extends AutoCloseable {
  /** Returns the next unit, or null after the last. */
  @Nullable Entry next();

  @Override
  void close();
}
