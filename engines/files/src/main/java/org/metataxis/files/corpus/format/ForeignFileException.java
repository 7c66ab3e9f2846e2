package org.metataxis.files.corpus.format;

/**
 * A sound file in other languages: an error if the user named it, and no more than a count in a
 * folder.
 */
final class ForeignFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ForeignFileException(String cause) {
    super(cause);
  }
}
