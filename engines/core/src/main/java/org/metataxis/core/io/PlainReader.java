package org.metataxis.core.io;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;

/** Reads one sentence a line. */
final class PlainReader implements SentenceReader {
  private final LineReader lines;
  private final Function<String, AnalyzedSentence> split;

  PlainReader(LineReader lines, ReadOptions options) {
    this.lines = lines;
    this.split = splitter(options);
  }

  /** Returns what makes a sentence of a line. */
  static Function<String, AnalyzedSentence> splitter(ReadOptions options) {
    if (options.tokenized()) {
      return line -> AnalyzedSentence.of(Fields.onWhiteSpace(line));
    }
    Tokenizer tokenizer = Tokenizer.forLanguage(options.language());
    return line -> AnalyzedSentence.ofRaw(line, tokenizer.tokenize(line));
  }

  @Override
  public @Nullable AnalyzedSentence next() {
    String line = lines.next();
    return line == null ? null : split.apply(line);
  }

  @Override
  public String position() {
    return lines.name() + ", line " + lines.lineNumber();
  }

  @Override
  public void close() {
    lines.close();
  }
}
