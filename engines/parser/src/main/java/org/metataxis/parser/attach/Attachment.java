package org.metataxis.parser.attach;

/** The head and the tag of each word. The heads form one projective tree. */
public record Attachment(int[] heads, int[] tags) {}
