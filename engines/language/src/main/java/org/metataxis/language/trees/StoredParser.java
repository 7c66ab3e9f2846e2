package org.metataxis.language.trees;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.parse.Parser;

/**
 * A trained parser in a directory, which is loaded once and only when needed. Safe to share among
 * threads.
 */
public final class StoredParser implements ParserFinder {
  private final Path directory;
  private @Nullable Parser parser;

  /** Takes a parser's directory, or that of a model with a parser. */
  public StoredParser(Path directory) {
    this.directory = directory;
  }

  @Override
  public synchronized Optional<Parser> open(String language) {
    if (parser == null) {
      parser = TreebankParsers.installed().load(directory);
    }
    return Optional.of(parser);
  }
}
