package org.metataxis.core.text;

import org.jspecify.annotations.Nullable;

/**
 * A sentence and its translation, for training.
 *
 * @param source the sentence
 * @param target its translation
 * @param alignment the word links, or null to have them learned
 */
public record SentencePair(
    AnalyzedSentence source, AnalyzedSentence target, @Nullable Alignment alignment) {}
