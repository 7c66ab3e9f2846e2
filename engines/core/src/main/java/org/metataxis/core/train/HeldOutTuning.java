package org.metataxis.core.train;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Tuning without a development set. A trial model is trained without a part of the corpus and tuned
 * on it, and its weights go to the model of the whole corpus.
 *
 * @param tuning tunes the model in a directory on the part
 * @param settings all else that the weights depend on, to tell whether an earlier run's still hold
 */
public record HeldOutTuning(HeldOutPart part, Consumer<Path> tuning, String settings) {}
