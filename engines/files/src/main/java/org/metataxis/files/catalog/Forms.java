package org.metataxis.files.catalog;

import java.util.Map;

/**
 * The text of a message: one, or one for each plural category.
 *
 * @param byCategory in CLDR's order; a message without a plural has the empty category alone
 */
public record Forms(Map<String, String> byCategory) {
  static final String OTHER = "other";

  static Forms of(String text) {
    return new Forms(Map.of("", text));
  }

  /** Tells whether it has plural categories. */
  public boolean isPlural() {
    return !byCategory.containsKey("");
  }

  /** Returns its only text, or the plural that serves where no other does. */
  public String text() {
    return byCategory.getOrDefault(isPlural() ? OTHER : "", "");
  }

  /** Returns the text for one thing. */
  public String singular() {
    return byCategory.getOrDefault("one", text());
  }
}
