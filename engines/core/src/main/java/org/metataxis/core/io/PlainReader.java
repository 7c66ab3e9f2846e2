package org.metataxis.core.io;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;

/** Reads one sentence a line. */
final class PlainReader implements SentenceReader {
  private final LineReader lines;
  private final Function<String, List<String>> split;

  PlainReader(LineReader lines, ReadOptions options) {
    this.lines = lines;
    this.split =
        options.tokenized()
            ? Fields::onWhiteSpace
            : Tokenizer.forLanguage(options.language())::tokenize;
  }

  @Override
  public @Nullable AnalyzedSentence next() {
    String line = lines.next();
    return line == null ? null : AnalyzedSentence.of(split.apply(line));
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
