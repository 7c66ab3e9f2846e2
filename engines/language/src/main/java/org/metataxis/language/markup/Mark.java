package org.metataxis.language.markup;

import org.metataxis.core.result.Span;

/**
 * A pair of inline tags around a stretch of text, or one tag by itself. Marks are listed in the
 * order in which the source opens them, so their depths tell how they nest.
 *
 * @param start the offset of the first character that it covers
 * @param end the offset after the last
 * @param depth how many marks are around it
 * @param opening the first tag, as the file has it
 * @param closing the second; empty for a tag by itself, which covers nothing or what stands for it
 */
public record Mark(int start, int end, int depth, String opening, String closing) {
  /** What stands in a text for a picture or a variable that is used as a word. */
  public static final String OBJECT = "\ufffc";

  /** Tells whether there are two tags. */
  public boolean isPair() {
    return !closing.isEmpty();
  }

  /** Returns what it covers. */
  public Span span() {
    return new Span(start, end);
  }

  /** Returns the same tags elsewhere. */
  public Mark at(int from, int to) {
    return new Mark(from, to, depth, opening, closing);
  }
}
