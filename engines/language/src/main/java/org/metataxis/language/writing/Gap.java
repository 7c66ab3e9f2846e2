package org.metataxis.language.writing;

import org.jspecify.annotations.Nullable;

/** What may stand between two words. */
enum Gap {
  NONE(""),
  SPACE(" "),
  NO_BREAK("\u00a0"),
  NARROW_NO_BREAK("\u202f"),
  THIN("\u2009");

  final String text;

  Gap(String text) {
    this.text = text;
  }

  /** Returns null for anything else, which is layout and no matter of the language. */
  static @Nullable Gap of(@Nullable String text) {
    for (Gap gap : values()) {
      if (gap.text.equals(text)) {
        return gap;
      }
    }
    return null;
  }
}
