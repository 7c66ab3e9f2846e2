package org.metataxis.language.spans;

/**
 * A stretch of text that comes out exactly once, unchanged.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param pinned whether it must keep its order among the pinned spans of its kind, as tags must,
 *     and printf codes that cannot be numbered
 */
public record Protection(int start, int end, SpanKind kind, boolean pinned) {
  /** Creates a span that is pinned only if it is a tag or an operator. */
  public Protection(int start, int end, SpanKind kind) {
    this(start, end, kind, kind == SpanKind.TAG || kind == SpanKind.OPERATOR);
  }
}
