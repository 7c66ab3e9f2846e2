package org.metataxis.core.output;

import java.io.IOException;
import java.io.Writer;
import org.metataxis.core.explain.ExplanationPage;
import org.metataxis.language.pipeline.PipelineResult;

/** A page that explains each translation. */
final class HtmlWriter implements FormatWriter {
  private final ExplanationPage page;

  HtmlWriter(Writer out, String name, FormatContext context) throws IOException {
    String title = name + " (" + context.sourceLanguage() + " → " + context.targetLanguage() + ")";
    page =
        new ExplanationPage(
            out, title, context.sourceLanguage(), context.targetLanguage(), context.grounds());
  }

  @Override
  public void write(PipelineResult sentence) throws IOException {
    String text = sentence.segment().unwrapped();
    if (sentence.failure() == null) {
      page.add(text, sentence.source(), sentence.translations());
    } else {
      page.addFailure(text, sentence.failure());
    }
  }

  @Override
  public void finish() throws IOException {
    page.finish();
  }
}
