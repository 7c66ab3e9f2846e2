package org.metataxis.language.unit;

import com.ibm.icu.util.ULocale;

/** Where a translation has its access key. */
public enum KeyPlacement {
  /** On one of its letters: {@code Ö_ffnen}. */
  LETTER,
  /** After its text, as the source's letter: {@code 開く(_O)}. */
  BRACKETS,
  /** There was no key to tell by. */
  UNKNOWN;

  /** Returns this, unless it is unknown. */
  public KeyPlacement or(KeyPlacement other) {
    return this == UNKNOWN ? other : this;
  }

  /** Returns what is usual in a language: brackets, where no single key types a letter. */
  public static KeyPlacement of(String language) {
    ULocale locale = ULocale.addLikelySubtags(ULocale.forLanguageTag(language.replace('_', '-')));
    return locale.getScript().matches("Latn|Cyrl|Grek|Armn|Geor|Hebr|Arab|") ? LETTER : BRACKETS;
  }
}
