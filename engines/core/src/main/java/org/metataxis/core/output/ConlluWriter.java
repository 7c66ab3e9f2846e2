package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.pipeline.Translated;

/** The best translations as CoNLL-U, with tags and trees where the model builds them. */
final class ConlluWriter implements FormatWriter {
  private final ConlluBlocks blocks;

  ConlluWriter(Writer out) {
    blocks = new ConlluBlocks(out, true);
  }

  @Override
  public void write(Translated sentence) throws IOException {
    String failure = sentence.failure() == null ? "" : "# failure = " + sentence.failure() + "\n";
    blocks.add(
        "# source = "
            + sentence.segment().unwrapped().strip()
            + "\n"
            + failure
            + ConlluFormatter.format(sentence.target(), sentence.text()));
  }
}
