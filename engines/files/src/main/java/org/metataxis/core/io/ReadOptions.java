package org.metataxis.core.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a file of sentences does not say about itself.
 *
 * @param language the language's code, for tokenizing raw text
 * @param tokenized whether plain text is already tokens separated by white space
 * @param encoding the encoding of a file that is not evidently Unicode
 */
public record ReadOptions(String language, boolean tokenized, @Nullable Charset encoding) {
  /** For Unicode files whose plain text is tokenized. */
  public static final ReadOptions TOKENIZED = new ReadOptions("und", true, null);
}
