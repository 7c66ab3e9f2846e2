package org.metataxis.files.corpus.format;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.metataxis.base.lines.LineReader;

/** Collects the value of a PO keyword from its quoted strings, which have the escapes of C. */
final class PoString {
  private static final String ESCAPES = "ntrabfv\\\"'?";
  private static final String ESCAPED = "\n\t\r\007\b\f\013\\\"'?";

  private final LineReader lines;
  private final Charset charset;
  private final StringBuilder text = new StringBuilder();

  /** Numeric escapes are bytes, and it may take several to make a character. */
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  PoString(LineReader lines, Charset charset) {
    this.lines = lines;
    this.charset = charset;
  }

  /** Adds the strings on the rest of the line last read, and returns what follows them. */
  String append(String rest) {
    int at = 0;
    while (at < rest.length() && rest.charAt(at) == '"') {
      at = appendQuoted(rest, at + 1);
      while (at < rest.length() && Character.isWhitespace(rest.charAt(at))) {
        at++;
      }
    }
    return rest.substring(at);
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
      } else if (at < line.length()) {
        at = appendEscape(line, at);
      }
    }
    throw lines.error("a string is not closed. End the line with a quotation mark");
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
      throw lines.error("\\" + line.charAt(start) + " is no escape. Write a backslash as \\\\");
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
        throw lines.error("the escaped bytes are not valid " + charset + ". Write the text itself");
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
