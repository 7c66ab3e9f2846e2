package org.metataxis.core.pipeline;

import java.util.List;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Limits;

/** Splits raw text into words. They stay a first guess, which a parser's own may replace. */
record TokenStage(Tokenizer tokenizer) implements Stage {
  @Override
  public Segment apply(Segment segment) {
    if (segment.analysis() != null) {
      return segment;
    }
    Limits.checkCharacters(segment.text(), segment::position);
    String raw = segment.unwrapped();
    List<String> words = tokenizer.tokenize(raw);
    Limits.checkWords(words.size(), segment::position);
    return segment.with(AnalyzedSentence.ofRaw(raw, words));
  }
}
