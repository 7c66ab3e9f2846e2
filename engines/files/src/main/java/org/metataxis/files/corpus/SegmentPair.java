package org.metataxis.files.corpus;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.language.pipeline.Segment;

/**
 * A sentence and its translation, with their text as it was written.
 *
 * @param alignment their word links, or null to have them learned
 */
public record SegmentPair(Segment source, Segment target, @Nullable Alignment alignment) {
  /** Returns a pair that a reader gave. */
  public static SegmentPair of(SentencePair pair, String position) {
    boolean linked = pair.alignment() != null;
    return new SegmentPair(
        side(pair.source(), position, linked),
        side(pair.target(), "the translation of " + position, linked),
        pair.alignment());
  }

  /** No parser may split anew the words that given links count. */
  private static Segment side(AnalyzedSentence sentence, String position, boolean linked) {
    Segment segment = Segment.of(sentence, position);
    return linked && sentence.raw() != null
        ? segment.with(AnalyzedSentence.of(sentence.words()))
        : segment;
  }

  /** Returns the words and trees of an analyzed pair. */
  public SentencePair sentences() {
    return new SentencePair(source.sentence(), target.sentence(), alignment);
  }
}
