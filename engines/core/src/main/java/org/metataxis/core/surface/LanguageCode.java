package org.metataxis.core.surface;

import java.util.Locale;

/** Reads language codes as people write them. */
final class LanguageCode {
  private LanguageCode() {}

  /** Returns {@code en} for {@code en-GB}, {@code EN_us} and {@code eng}. */
  static String primary(String code) {
    String primary = code.toLowerCase(Locale.ROOT).replaceFirst("(?s)[^a-z].*", "");
    return switch (primary) {
      case "eng" -> "en";
      case "fra", "fre" -> "fr";
      case "deu", "ger" -> "de";
      default -> primary;
    };
  }
}
