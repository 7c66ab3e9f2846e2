package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.pipeline.PipelineResult;

/** The n-best list of Moses: {@code sentence ||| tokens ||| name= value ... ||| score}. */
final class NbestWriter implements FormatWriter {
  private final Writer out;
  private long index;

  NbestWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(PipelineResult sentence) throws IOException {
    if (sentence.failure() != null) {
      out.write(start(sentence.tokens()) + " ||| 0.0\n");
    }
    for (TranslatedSentence translation : sentence.translations()) {
      out.write(start(translation.tokens()));
      FeatureVector features = translation.features();
      for (int i = 0; i < features.names().size(); i++) {
        out.write(" " + features.names().get(i) + "= " + (float) features.value(i));
      }
      out.write(" ||| " + (float) translation.score() + "\n");
    }
    index++;
  }

  /** The separator is escaped as Moses escapes it, so that every line has four fields. */
  private String start(String tokens) {
    return index + " ||| " + tokens.replace("|||", "&#124;".repeat(3)) + " |||";
  }
}
