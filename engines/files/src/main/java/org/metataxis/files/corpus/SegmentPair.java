package org.metataxis.files.corpus;

import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Fields;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.message.PlainPair;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextEdition;
import org.metataxis.language.unit.KeyPlacement;

/**
 * A sentence and its translation, with their text as it was written.
 *
 * @param alignment their word links, or null to have them learned
 * @param key where the translation had the access key that was taken off it
 */
public record SegmentPair(
    Segment source, Segment target, @Nullable Alignment alignment, KeyPlacement key) {
  /** Takes a pair that had no access key. */
  public SegmentPair(Segment source, Segment target, @Nullable Alignment alignment) {
    this(source, target, alignment, KeyPlacement.UNKNOWN);
  }

  /** Returns the pair that a reader has just given, with its position and its context. */
  public static SegmentPair of(SentencePair pair, PairReader reader) {
    SegmentPair bare = of(pair, reader.position());
    return new SegmentPair(
        bare.source.withContext(MessageContext.of(reader.context())), bare.target, bare.alignment);
  }

  /** Returns a pair that has no context. */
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

  /** Returns it as a model of some edition is shown it, with words and trees for each side. */
  public SegmentPair analyzed(Analysis sources, Analysis targets) {
    SegmentPair plain = plain(sources.rules().edition());
    return new SegmentPair(
        sources.apply(plain.source), targets.apply(plain.target), alignment, plain.key);
  }

  /** Returns raw text without the tags, access keys and branches of a message. */
  SegmentPair plain(TextEdition edition) {
    if (!edition.readsMessages() || alignment != null || !source.isRaw() || !target.isRaw()) {
      return this;
    }
    PlainPair plain = PlainPair.of(source.text(), target.text());
    return new SegmentPair(
        with(source, plain.source()), with(target, plain.target()), null, plain.key());
  }

  private static Segment with(Segment side, String text) {
    return text.equals(side.text()) || text.isBlank()
        ? side
        : Segment.of(AnalyzedSentence.ofRaw(text, Fields.onWhiteSpace(text)), side.position())
            .withContext(side.context());
  }

  /** Returns the words and trees of an analyzed pair. */
  public SentencePair sentences() {
    return new SentencePair(source.sentence(), target.sentence(), alignment);
  }
}
