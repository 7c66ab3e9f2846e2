package org.metataxis.core.io;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.base.lines.Fields;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Limits;

/** Makes sentences of lines of plain text, within the {@link Limits}. */
@Internal
public final class LineSplitter {
  private final @Nullable Tokenizer tokenizer;

  /** Prepares for raw or for tokenized text. */
  public LineSplitter(ReadOptions options) {
    tokenizer = options.tokenized() ? null : Tokenizer.forLanguage(options.language());
  }

  /** Returns a line's sentence. The position is asked for only to refuse it. */
  public AnalyzedSentence split(String line, Supplier<String> position) {
    Limits.checkCharacters(line, position);
    AnalyzedSentence sentence =
        tokenizer == null
            ? AnalyzedSentence.of(Fields.onWhiteSpace(line))
            : AnalyzedSentence.ofRaw(line, tokenizer.tokenize(line));
    Limits.checkWords(sentence.size(), position);
    return sentence;
  }
}
