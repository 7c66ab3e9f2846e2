package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.Span;

/**
 * A rule that a known pair gives for one span of a sentence.
 *
 * @param gaps the parts of the span that its variables stand for
 * @param positions the other words of the span
 * @param origins for each target symbol, its position in the known translation, or a {@linkplain
 *     Rule#variable variable}
 * @param links as a {@link Rule} has them
 * @param isWhole whether it is made of the whole pair, for the whole sentence
 */
record Frame(
    Precedent from,
    Span span,
    List<Span> gaps,
    IntList positions,
    IntList origins,
    IntList links,
    boolean isWhole) {
  int[] target() {
    return origins
        .intStream()
        .map(origin -> Rule.isVariable(origin) ? origin : from.target()[origin])
        .toArray();
  }
}
