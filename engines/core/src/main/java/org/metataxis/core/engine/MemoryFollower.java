package org.metataxis.core.engine;

import org.metataxis.base.lines.Fields;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.learn.LearnedMemory;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.message.PlainPair;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextEdition;

/** Keeps what one model has learned in step with a project memory. Safe to share among threads. */
final class MemoryFollower {
  private final LearnedMemory learned;
  private final TextEdition edition;
  private final boolean tokenized;
  private final Progress progress;
  private int read;

  MemoryFollower(LoadedModel model, Analysis sources, TranslationOptions options) {
    learned = new LearnedMemory(model.pairReading(sources), model.learner().lexicon());
    edition = sources.rules().edition();
    tokenized = options.tokenized;
    progress = options.progress;
  }

  /**
   * Returns what is learned from all the pairs that a memory has now. It must always be the same
   * memory.
   */
  synchronized LearnedMemory follow(ProjectMemory memory) {
    for (; read < memory.size(); read++) {
      TextPair pair = memory.pair(read);
      try {
        learn(pair, "pair " + (read + 1) + " of the project memory");
      } catch (BadInputException e) {
        progress.warn("Not learning " + e.getMessage());
      }
    }
    return learned;
  }

  /**
   * A model that reads no messages is shown those of a catalog without their syntax, but lines as
   * they are.
   */
  private void learn(TextPair pair, String position) {
    PlainPair plain = PlainPair.of(pair.source(), pair.target());
    if (!edition.readsMessages() && !plain.source().equals(pair.source())) {
      learn(pair.source(), pair.target(), pair.context(), position);
    }
    learn(plain.source(), plain.target(), pair.context(), position);
  }

  private void learn(String source, String target, String context, String position) {
    if (!source.isBlank() && !target.isBlank()) {
      learned.add(
          new SegmentPair(
              side(source, position).withContext(MessageContext.of(context)),
              side(target, position),
              null));
    }
  }

  private Segment side(String text, String position) {
    return tokenized
        ? Segment.of(AnalyzedSentence.of(Fields.onWhiteSpace(text)), position)
        : Segment.of(text, position);
  }
}
