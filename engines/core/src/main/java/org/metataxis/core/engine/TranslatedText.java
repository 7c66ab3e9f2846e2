package org.metataxis.core.engine;

import java.util.List;

/** The translation of a text. */
public final class TranslatedText {
  private final String text;
  private final List<SentenceResult> sentences;

  TranslatedText(String text, List<SentenceResult> sentences) {
    this.text = text;
    this.sentences = List.copyOf(sentences);
  }

  /** Returns the best translations, written in the layout of the source. */
  public String text() {
    return text;
  }

  /** Returns the sentences, in order. */
  public List<SentenceResult> sentences() {
    return sentences;
  }

  @Override
  public String toString() {
    return text;
  }
}
