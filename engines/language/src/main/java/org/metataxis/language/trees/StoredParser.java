package org.metataxis.language.trees;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.parse.Parser;

/** A trained parser, which is read once and only when needed. Safe to share among threads. */
public final class StoredParser implements ParserFinder {
  private final Supplier<Parser> reader;
  private @Nullable Parser parser;

  /** Takes the way to read it. */
  public StoredParser(Supplier<Parser> reader) {
    this.reader = reader;
  }

  /** Takes a parser's directory. */
  public StoredParser(Path directory) {
    this(() -> TreebankParsers.installed().load(directory));
  }

  @Override
  public synchronized Optional<Parser> open(String language) {
    if (parser == null) {
      parser = reader.get();
    }
    return Optional.of(parser);
  }
}
