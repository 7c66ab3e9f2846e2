package org.metataxis.files.gettext;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Function;
import org.metataxis.core.text.BadInputException;

/** Collects the value of a PO keyword from its quoted strings, which have the escapes of C. */
final class PoString {
  private static final String ESCAPES = "ntrabfv\\\"'?";
  private static final String ESCAPED = "\n\t\r\007\b\f\013\\\"'?";

  private final Function<String, BadInputException> errors;
  private final Charset charset;
  private final StringBuilder text = new StringBuilder();

  /** Numeric escapes are bytes, and it may take several to make a character. */
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  PoString(Charset charset, Function<String, BadInputException> errors) {
    this.errors = errors;
    this.charset = charset;
  }

  /** Returns a text in quotation marks, with the escapes that it needs. */
  static String quote(String line) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c != '\'' && c != '?' && ESCAPED.indexOf(c) >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else {
        quoted.append(c < ' ' ? String.format(Locale.ROOT, "\\%03o", (int) c) : String.valueOf(c));
      }
    }
    return quoted.append('"').toString();
  }

  /** Adds the strings at the start of a line, and returns what follows the last of them. */
  String append(String line) {
    int end = 0;
    for (int at = 0; at < line.length() && line.charAt(at) == '"'; ) {
      end = appendQuoted(line, at + 1);
      at = end;
      while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
        at++;
      }
    }
    return line.substring(end);
  }

  private int appendQuoted(String line, int start) {
    int at = start;
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == '"') {
        return at;
      }
      if (c != '\\') {
        add(c);
      } else if (at < line.length() && line.charAt(at) >= ' ') {
        at = appendEscape(line, at);
      }
    }
    throw errors.apply("a string is not closed. End the line with a quotation mark");
  }

  private int appendEscape(String line, int start) {
    int simple = ESCAPES.indexOf(line.charAt(start));
    if (simple >= 0) {
      add(ESCAPED.charAt(simple));
      return start + 1;
    }
    boolean hex = line.charAt(start) == 'x';
    int radix = hex ? 16 : 8;
    int from = hex ? start + 1 : start;
    int to = from;
    while (to < Math.min(line.length(), start + 3)
        && Character.digit(line.charAt(to), radix) >= 0) {
      to++;
    }
    if (to == from) {
      throw errors.apply("\\" + line.charAt(start) + " is no escape. Write a backslash as \\\\");
    }
    bytes.write(Integer.parseInt(line, from, to, radix));
    return to;
  }

  private void add(char c) {
    decodeBytes();
    text.append(c);
  }

  private void decodeBytes() {
    if (bytes.size() > 0) {
      try {
        text.append(charset.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
      } catch (CharacterCodingException e) {
        throw errors.apply(
            "the escaped bytes are not valid " + charset + ". Write the text itself");
      }
      bytes.reset();
    }
  }

  int length() {
    return text.length() + bytes.size();
  }

  String value() {
    decodeBytes();
    return text.toString();
  }
}
