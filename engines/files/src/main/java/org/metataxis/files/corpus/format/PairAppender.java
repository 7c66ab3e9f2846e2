package org.metataxis.files.corpus.format;

import java.nio.file.Path;
import org.metataxis.core.text.BadInputException;

/** Adds a pair to a file of one format, and leaves the rest of the file as it is. */
interface PairAppender {
  /** Returns a file that has no pairs yet. */
  String empty(BitextFile memory);

  /**
   * Returns the file with the pair.
   *
   * @throws BadInputException if the pair would not be read from it again
   */
  byte[] add(EncodedText file, BitextFile memory, TextPair pair);

  /** Returns the error for a file that cannot take a pair. */
  static BadInputException refusal(Path file, String cause) {
    return new BadInputException(
        file,
        cause
            + ", so the pair cannot be added. Name a file that ends in .tmx as the last of the memory");
  }
}
