package org.metataxis.cli.format;

import java.io.IOException;
import java.io.Writer;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.explain.ExplanationPage;

/** A page that explains each translation. */
final class HtmlWriter implements FormatWriter {
  private final ExplanationPage page;

  HtmlWriter(Writer out, String name, Manifest model) throws IOException {
    String title = name + " (" + model.sourceLanguage() + " → " + model.targetLanguage() + ")";
    page = new ExplanationPage(out, title, model.sourceLanguage(), model.targetLanguage());
  }

  @Override
  public void write(Translated sentence) throws IOException {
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
