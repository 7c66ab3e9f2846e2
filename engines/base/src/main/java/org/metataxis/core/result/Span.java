package org.metataxis.core.result;

/**
 * A range of token positions.
 *
 * @param start the first position
 * @param end one past the last position
 */
public record Span(int start, int end) {

  /** Returns the number of tokens. */
  public int length() {
    return end - start;
  }
}
