package org.metataxis.formats.migration;

import java.util.Optional;
import java.util.function.Function;
import org.metataxis.core.result.Span;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;

/**
 * A unit of a CAS with its translation.
 *
 * @param translation lists the marks of the source in order
 * @param linked finds a stretch of the source in the translation, by their word links
 */
public record StoredPair(
    MarkedText source,
    MarkedText translation,
    ReviewNote review,
    Function<Span, Optional<Span>> linked) {}
