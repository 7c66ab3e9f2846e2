package org.metataxis.language.pipeline;

/**
 * One step on the way to the search. It leaves a sentence that has what it would add as it is, so
 * input may enter the pipeline at any point. Safe to share among threads.
 */
@FunctionalInterface
public interface Stage {
  /** Returns the sentence with this stage's part added. */
  Segment apply(Segment segment);
}
