package org.metataxis.language.pipeline;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * A sentence with its translations.
 *
 * @param segment the sentence as the last stage before the search left it
 * @param translations best first; empty only after a failure
 * @param failure why the sentence could not be translated, in which case it stands in for itself
 */
public record PipelineResult(
    Segment segment, List<TranslatedSentence> translations, @Nullable String failure) {

  /** Returns the words that were translated, with their analysis. */
  public AnalyzedSentence source() {
    return segment.sentence();
  }

  /** Returns the best translation, cased and detokenized. */
  public String text() {
    return failure == null ? translations.get(0).text() : segment.unwrapped();
  }

  /** Returns the best translation on one line, though its source was wrapped. */
  public String line() {
    return Segment.of(text(), segment.position()).unwrapped();
  }

  /** Returns the words of the best translation, with their tree if the model builds one. */
  public AnalyzedSentence target() {
    return failure == null ? translations.get(0).target() : AnalyzedSentence.of(source().words());
  }

  /** Returns the best translation as lower-case tokens. */
  public String tokens() {
    return String.join(" ", target().words()).toLowerCase(Locale.ROOT);
  }
}
