package org.metataxis.base.lines;

import java.util.ArrayList;
import java.util.List;

/** Cuts lines into fields. */
public final class Fields {
  private static final int MAX_DIGITS = 9;
  private static final int MAX_QUOTED = 40;

  private Fields() {}

  /** Splits at runs of white space. A no-break space is part of a field. */
  public static List<String> onWhiteSpace(String line) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || Character.isWhitespace(line.charAt(at))) {
        if (at > start) {
          fields.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
    return fields;
  }

  /** Returns the value of a run of digits, or -1 for anything else. */
  public static int number(String text, int from, int to) {
    if (from >= to || to - from > MAX_DIGITS) {
      return -1;
    }
    int value = 0;
    for (int at = from; at < to; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Quotes the start of a field for a message. */
  public static String quote(String field) {
    return "'" + (field.length() > MAX_QUOTED ? field.substring(0, MAX_QUOTED) + "…" : field) + "'";
  }
}
