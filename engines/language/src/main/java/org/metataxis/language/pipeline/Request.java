package org.metataxis.language.pipeline;

import org.jspecify.annotations.Nullable;
import org.metataxis.language.terms.Inflections;
import org.metataxis.language.terms.TermMatcher;

/**
 * All that may differ from one translation to the next.
 *
 * @param targetForms if given, the glossary's translations may be inflected
 * @param listLength how many translations a sentence gets at most
 * @param search the model, at the beam and with the deadline that were asked for
 */
public record Request(
    TermMatcher glossary,
    @Nullable Inflections targetForms,
    MemoryLookup memory,
    int listLength,
    SentenceDecoding search) {}
