package org.metataxis.core.explain;

import java.util.regex.Pattern;

/** Keeps text from being read as markup. */
final class HtmlEscapes {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t\\n\\r]]");

  private HtmlEscapes() {}

  /** Escapes text for an element or a double-quoted attribute. */
  static String text(String text) {
    return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** Escapes JSON for a script element, which only a {@code <} can end or derail. */
  static String scriptData(String json) {
    return json.replace("<", "\\u003c");
  }

  /** Replaces control characters and lone surrogates one for one, so that offsets hold. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
  }
}
