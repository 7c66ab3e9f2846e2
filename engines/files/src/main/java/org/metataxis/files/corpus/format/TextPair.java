package org.metataxis.files.corpus.format;

import java.text.Normalizer;
import java.util.stream.Stream;

/**
 * A sentence and its translation as they were written. Either may be empty.
 *
 * @param source the sentence
 * @param target its translation
 * @param context the key that tells it from other messages with the same text, or empty
 */
public record TextPair(String source, String target, String context) {
  /** Normalizes each part to NFC, as all text is. */
  public TextPair {
    source = Normalizer.normalize(source, Normalizer.Form.NFC);
    target = Normalizer.normalize(target, Normalizer.Form.NFC);
    context = Normalizer.normalize(context, Normalizer.Form.NFC);
  }

  /** Takes a pair without a context. */
  public TextPair(String source, String target) {
    this(source, target, "");
  }

  /** Tells whether both sides have more than white space and control characters. */
  boolean isWhole() {
    return Stream.of(source, target)
        .allMatch(
            side ->
                side.chars()
                    .anyMatch(c -> !Character.isWhitespace(c) && !Character.isISOControl(c)));
  }

  /** Returns this pair with a context. */
  TextPair in(String key) {
    return new TextPair(source, target, key);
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
