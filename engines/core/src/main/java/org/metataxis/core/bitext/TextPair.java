package org.metataxis.core.bitext;

import java.text.Normalizer;

/**
 * A sentence and its translation as they were written. Either may be empty.
 *
 * @param source the sentence
 * @param target its translation
 */
public record TextPair(String source, String target) {
  /** Puts each side on one line, in NFC, so that every format gives the same text. */
  public TextPair {
    source = oneLine(source);
    target = oneLine(target);
  }

  /** Returns a text in NFC, with one space for each run of spaces and control characters. */
  public static String oneLine(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cntrl} \\x{FFFE}\\x{FFFF}]+", " ")
        .strip();
  }
}
