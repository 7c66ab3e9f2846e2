package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Function;
import org.metataxis.core.pipeline.Translated;

/** A line per sentence. */
record LineWriter(Writer out, Function<Translated, String> line) implements FormatWriter {
  @Override
  public void write(Translated sentence) throws IOException {
    out.append(line.apply(sentence)).append('\n');
  }
}
