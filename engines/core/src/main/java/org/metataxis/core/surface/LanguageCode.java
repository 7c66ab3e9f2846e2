package org.metataxis.core.surface;

import java.util.Locale;

/** Reads language codes as people write them. */
public final class LanguageCode {
  private LanguageCode() {}

  /** Returns {@code en} for {@code en-GB}, {@code EN_us} and {@code eng}. */
  public static String primary(String code) {
    String primary = code.toLowerCase(Locale.ROOT).replaceFirst("(?s)[^a-z].*", "");
    return switch (primary) {
      case "eng" -> "en";
      case "fra", "fre" -> "fr";
      case "deu", "ger" -> "de";
      case "zho", "chi", "cmn" -> "zh";
      default -> primary;
    };
  }
}
