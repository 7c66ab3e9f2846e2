package org.metataxis.core.io;

import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;

/** Reads one sentence a line. */
final class PlainReader implements SentenceReader {
  private final LineReader lines;
  private final LineSplitter splitter;

  PlainReader(LineReader lines, ReadOptions options) {
    this.lines = lines;
    this.splitter = new LineSplitter(options);
  }

  @Override
  public @Nullable AnalyzedSentence next() {
    String line = lines.next();
    return line == null ? null : splitter.split(line, this::position);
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
