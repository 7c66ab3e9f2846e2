package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.writing.spacing.DocumentSpacing;

/** The best translations, cased and detokenized, in the white space of the source document. */
final class TextWriter implements FormatWriter {
  private final Writer out;
  private final DocumentSpacing spacing;
  private final StringBuilder gap = new StringBuilder();
  private boolean afterSentence;

  TextWriter(Writer out, DocumentSpacing spacing) {
    this.out = out;
    this.spacing = spacing;
  }

  @Override
  public void space(String text) throws IOException {
    gap.append(text);
    // A finished line must not wait for the next sentence, which may be an answer to it.
    if (text.contains("\n")) {
      writeGap(spacing::around);
      afterSentence = false;
    }
  }

  @Override
  public void write(PipelineResult sentence) throws IOException {
    writeGap(afterSentence ? spacing::between : spacing::around);
    out.write(sentence.text());
    afterSentence = true;
  }

  @Override
  public void finish() throws IOException {
    writeGap(spacing::around);
  }

  private void writeGap(UnaryOperator<String> adapt) throws IOException {
    out.write(adapt.apply(gap.toString()));
    gap.setLength(0);
  }
}
