package org.metataxis.cli.format;

import java.util.List;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * A sentence with its translations.
 *
 * @param source the sentence
 * @param translations best first, never empty
 */
public record Translated(AnalyzedSentence source, List<TranslatedSentence> translations) {

  /** Returns the best translation. */
  public TranslatedSentence best() {
    return translations.get(0);
  }
}
