package org.metataxis.cli.format;

import java.io.IOException;
import java.io.Writer;

/** A line per sentence: the best translation as lower-case tokens, for scoring. */
record TokensWriter(Writer out) implements FormatWriter {
  @Override
  public void write(Translated sentence) throws IOException {
    out.append(sentence.best().tokens()).append('\n');
  }
}
