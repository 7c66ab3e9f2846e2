package org.metataxis.files.catalog;

import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The backslash escapes that catalogs have from C and Java. */
final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:[uU](\\p{XDigit}{4})|(.))");
  private static final String LETTERS = "ntr";
  private static final String CONTROLS = "\n\t\r";

  private Escapes() {}

  /** Resolves them. Any other character after a backslash stands for itself. */
  static String resolve(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
  }

  private static String meaning(MatchResult escape) {
    if (escape.group(1) != null) {
      return Character.toString(Integer.parseInt(escape.group(1), 16));
    }
    int letter = LETTERS.indexOf(escape.group(2));
    return letter < 0 ? escape.group(2) : CONTROLS.substring(letter, letter + 1);
  }

  /**
   * Escapes backslashes, control characters, halves of surrogate pairs and some more.
   *
   * @param marks the characters that get a backslash
   * @param unicode what stands before the four digits of a character
   * @param ascii whether all that is not ASCII is escaped too
   */
  static String apply(String text, String marks, String unicode, boolean ascii) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '\\' || marks.indexOf(c) >= 0) {
        escaped.append('\\').append((char) c);
      } else if (CONTROLS.indexOf(c) >= 0) {
        escaped.append('\\').append(LETTERS.charAt(CONTROLS.indexOf(c)));
      } else if (isUnprintable(c) || (ascii && c > '~')) {
        for (char half : Character.toChars(c)) {
          escaped.append(unicode).append(HexFormat.of().toHexDigits(half));
        }
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }

  /** Returns a string as JSON and YAML have it in double quotes. */
  static String quoted(String text) {
    return '"' + apply(text, "\"", "\\u", false) + '"';
  }

  static boolean isUnprintable(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || c == 0xfffe
        || c == 0xffff;
  }
}
