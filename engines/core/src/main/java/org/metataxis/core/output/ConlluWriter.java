package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.pipeline.Translated;

/** The best translations as CoNLL-U, with tags and trees where the model builds them. */
final class ConlluWriter implements FormatWriter {
  private final Writer out;
  private long number;

  ConlluWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(Translated sentence) throws IOException {
    out.write("# sent_id = " + ++number + "\n");
    out.write("# source = " + sentence.segment().unwrapped() + "\n");
    if (sentence.failure() != null) {
      out.write("# failure = " + sentence.failure() + "\n");
    }
    out.write(ConlluFormatter.format(sentence.target(), sentence.text()));
  }
}
