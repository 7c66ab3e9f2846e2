package org.metataxis.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.metataxis.base.lines.FileKind;

/**
 * A kind of document that another module reads, found through {@link java.util.ServiceLoader}. An
 * instance serves one run, and must load its libraries only once it reads.
 */
public interface DocumentFormat {
  /** Tells whether a file's name says that it is in this format. */
  boolean isNamed(String name);

  /** Tells whether a file whose first lines show this kind is in this format. */
  boolean isKind(FileKind kind);

  /** Tells whether what it reads is a {@link UnitDocument}. */
  default boolean hasUnits() {
    return false;
  }

  /** Tells whether a file of this name is text, which is read as it is if lines are asked for. */
  default boolean yieldsToLines(String name) {
    return false;
  }

  /** Refuses a file of so many bytes if it is too large, before it is read. */
  default void checkSize(long size, String name) {}

  /** Streams the parts of a document, whose bytes are unpacked already. */
  void read(InputStream in, String name, ReadContext context, Consumer<DocumentPart> action)
      throws IOException;

  /** Returns what to tell the user about all documents so far. */
  default Optional<String> warning() {
    return Optional.empty();
  }
}
