package org.metataxis.files.pairing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the documents of another module's formats, and is found through {@link
 * java.util.ServiceLoader}.
 */
public interface BlockReader {
  /** Tells whether a file's name says that it is a document in one language, and no catalog. */
  boolean isProse(String name);

  /**
   * Returns the blocks of a document that have words, in order.
   *
   * @param in its bytes, unpacked
   * @param encoding that of a file which is not evidently Unicode
   */
  List<TextBlock> blocks(InputStream in, String name, String language, @Nullable Charset encoding)
      throws IOException;
}
