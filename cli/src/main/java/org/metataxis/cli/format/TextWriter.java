package org.metataxis.cli.format;

import java.io.IOException;
import java.io.Writer;

/** A line per sentence: the best translation, cased and detokenized. */
record TextWriter(Writer out) implements FormatWriter {
  @Override
  public void write(Translated sentence) throws IOException {
    out.append(sentence.best().text()).append('\n');
  }
}
