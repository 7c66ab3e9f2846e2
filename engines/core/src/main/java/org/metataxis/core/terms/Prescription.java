package org.metataxis.core.terms;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.LanguageCode;

/**
 * What must stand for a stretch of text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param translation the required text, or null to keep the stretch as it is
 * @param language the target language that it holds for, or null for all
 */
public record Prescription(
    int start, int end, @Nullable String translation, @Nullable String language) {
  /** Takes a blank translation or language, as an annotation editor leaves them, for none. */
  public Prescription {
    translation = translation == null || translation.isBlank() ? null : translation;
    language = language == null || language.isBlank() ? null : language.strip();
  }

  /** Tells how well this serves a target language: 0 if it does not, 1 if it holds for all. */
  int fit(String targetLanguage) {
    if (language == null) {
      return 1;
    }
    // "en-GB" holds for a model of "en" and the reverse, but "zh-TW" not for one of "zh-CN".
    int closeness =
        Math.max(
            LanguageCode.closeness(targetLanguage, language),
            LanguageCode.closeness(language, targetLanguage));
    return closeness == 0 ? 0 : 1 + closeness;
  }
}
