package org.metataxis.parser.tag;

/**
 * The tags that the parser may choose from.
 *
 * @param first each word's most likely tag
 * @param second the next one, or 0 if it is far behind
 * @param gaps how far behind that is, in a few steps
 */
public record Guesses(int[] first, int[] second, int[] gaps) {}
