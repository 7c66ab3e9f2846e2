package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Function;
import org.metataxis.language.pipeline.PipelineResult;

/** A line per sentence. */
record LineWriter(Writer out, Function<PipelineResult, String> line) implements FormatWriter {
  @Override
  public void write(PipelineResult sentence) throws IOException {
    out.append(line.apply(sentence)).append('\n');
  }
}
