package org.metataxis.language.trees;

import java.util.List;
import java.util.Optional;
import org.metataxis.core.parse.Parser;

/** Knows where parsers are. */
public interface ParserFinder {
  /** Returns the parser of a language, if there is one. */
  Optional<Parser> open(String language);

  /** Returns the codes of the languages that have one, for a message. */
  default List<String> languages() {
    return List.of();
  }
}
