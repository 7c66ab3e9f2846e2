package org.metataxis.files.corpus.format;

import java.text.Normalizer;

/**
 * A sentence and its translation as they were written. Either may be empty.
 *
 * @param source the sentence
 * @param target its translation
 */
public record TextPair(String source, String target) {
  /** Normalizes each side to NFC, as all text is. */
  public TextPair {
    source = Normalizer.normalize(source, Normalizer.Form.NFC);
    target = Normalizer.normalize(target, Normalizer.Form.NFC);
  }

  /** Returns a pair from a format whose white space is layout, and not part of the text. */
  static TextPair ofLines(String source, String target) {
    return new TextPair(oneLine(source), oneLine(target));
  }

  /** Returns a text in NFC, with one space for each run of spaces and control characters. */
  public static String oneLine(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cntrl} \\x{FFFE}\\x{FFFF}]+", " ")
        .strip();
  }
}
