package org.metataxis.files.pairing;

import org.metataxis.language.markup.MarkedText;

/**
 * A paragraph, heading, cell or cue of a document.
 *
 * @param kind what its format calls it, such as {@code h2}; empty if the format does not say
 */
public record TextBlock(String kind, MarkedText text) {}
