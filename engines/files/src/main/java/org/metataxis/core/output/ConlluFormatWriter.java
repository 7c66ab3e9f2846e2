package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.language.pipeline.PipelineResult;

/** The best translations as CoNLL-U, with tags and trees where the model builds them. */
final class ConlluFormatWriter implements FormatWriter {
  private final ConlluBlocks blocks;

  ConlluFormatWriter(Writer out) {
    blocks = new ConlluBlocks(out, true);
  }

  @Override
  public void write(PipelineResult sentence) throws IOException {
    String failure = sentence.failure() == null ? "" : "# failure = " + sentence.failure() + "\n";
    blocks.add(
        "# source = "
            + sentence.segment().unwrapped().strip()
            + "\n"
            + failure
            + ConlluFormatter.format(sentence.target(), sentence.text()));
  }
}
