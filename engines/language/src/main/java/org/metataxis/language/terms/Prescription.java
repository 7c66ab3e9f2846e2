package org.metataxis.language.terms;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.LanguageCode;

/**
 * What must stand for a stretch of text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param translation the required text, or null to keep the stretch as it is
 * @param language the target language that it holds for, or null for all
 * @param use how the translation is meant
 */
public record Prescription(
    int start, int end, @Nullable String translation, @Nullable String language, Use use) {
  /** How a translation is meant. */
  public enum Use {
    /** It stands there as it is. */
    EXACT,
    /** The stretch is the term itself, and any form of the translation will do. */
    ANY_FORM,
    /** The stretch is an inflected form of the term, and so the translation likely is too. */
    INFLECTED,
    /** It must not appear, if the model has another word. */
    FORBIDDEN
  }

  /** Prescribes an exact text. */
  public Prescription(int start, int end, @Nullable String translation, @Nullable String language) {
    this(start, end, translation, language, Use.EXACT);
  }

  /** Returns the same stretch with an exact text. */
  public Prescription exactly(String text) {
    return new Prescription(start, end, text, language);
  }

  /** Tells whether this says what to avoid, and not what to write. */
  public boolean forbids() {
    return use == Use.FORBIDDEN;
  }

  /** Tells whether this holds for translations into a language. */
  public boolean holdsFor(String targetLanguage) {
    return fit(targetLanguage) > 0;
  }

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
