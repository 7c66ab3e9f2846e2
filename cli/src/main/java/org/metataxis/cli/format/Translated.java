package org.metataxis.cli.format;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.document.Piece;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * A sentence with its translations.
 *
 * @param segment the sentence as it was read
 * @param source its words and their analysis
 * @param translations best first; empty only after a failure
 * @param failure why the sentence could not be translated, in which case it stands in for itself
 */
public record Translated(
    Piece.Segment segment,
    AnalyzedSentence source,
    List<TranslatedSentence> translations,
    @Nullable String failure) {

  /** Returns the best translation, cased and detokenized. */
  String text() {
    return failure == null ? translations.get(0).text() : segment.unwrapped();
  }

  /** Returns the words of the best translation, with their tree if the model builds one. */
  AnalyzedSentence target() {
    return failure == null ? translations.get(0).target() : AnalyzedSentence.of(source.words());
  }

  /** Returns the best translation as lower-case tokens. */
  String tokens() {
    return String.join(" ", target().words()).toLowerCase(Locale.ROOT);
  }
}
