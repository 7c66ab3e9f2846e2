package org.metataxis.core.protect;

/**
 * A stretch of text that comes out exactly once, unchanged.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 */
public record Protection(int start, int end, SpanKind kind) {}
