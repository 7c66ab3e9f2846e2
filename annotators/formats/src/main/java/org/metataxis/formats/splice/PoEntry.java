package org.metataxis.formats.splice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.formats.file.SourceFile;

/**
 * An entry of a gettext catalog, with its place in the text.
 *
 * @param start where its comments start
 * @param fields its keywords, such as {@code msgstr[1]}, with their strings
 * @param translationStart where its first {@code msgstr} starts
 * @param comments the text before its first keyword
 */
record PoEntry(
    int start, String comments, Map<String, String> fields, int translationStart, int end) {
  private static final Pattern COMMENTS = Pattern.compile("(?:\\s++|#[^\\r\\n]*+)*+");
  private static final Pattern KEYWORD =
      Pattern.compile("msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d{1,2}])?");
  private static final Pattern STRING = Pattern.compile("\\s*+\"((?:[^\"\\\\\\r\\n]++|\\\\.)*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|.)");
  private static final String LETTERS = "ntrabfv\"\\";
  private static final String ESCAPED = "\n\t\r\007\b\f\013\"\\";

  /** Reads all entries. Obsolete ones count as comments. */
  static List<PoEntry> parse(String text, SourceFile file) {
    List<PoEntry> entries = new ArrayList<>();
    for (int start = 0;
        skip(text, start) < text.length();
        start = entries.get(entries.size() - 1).end) {
      entries.add(parse(text, start, file));
    }
    return entries;
  }

  private static PoEntry parse(String text, int start, SourceFile file) {
    Map<String, String> fields = new LinkedHashMap<>();
    int translation = -1;
    int end = start;
    while (true) {
      int at = skip(text, end);
      Matcher keyword = KEYWORD.matcher(text).region(at, text.length());
      boolean found = keyword.lookingAt();
      boolean translates = found && keyword.group().startsWith("msgstr");
      if (translation >= 0 && !translates && (found || at == text.length())) {
        return new PoEntry(
            start, text.substring(start, skip(text, start)), fields, translation, end);
      }
      if (!found
          || fields.containsKey(keyword.group())
          || (translates && !fields.containsKey("msgid"))) {
        throw file.error(text, at, "expected a msgid and its msgstr, each with text in quotes");
      }
      translation = translation < 0 && translates ? at : translation;
      StringBuilder value = new StringBuilder();
      end = keyword.end();
      for (Matcher string = STRING.matcher(text);
          string.region(end, text.length()).lookingAt();
          end = string.end()) {
        value.append(string.group(1));
      }
      if (end == keyword.end()) {
        throw file.error(text, at, "the text of " + keyword.group() + " lacks a quotation mark");
      }
      fields.put(keyword.group(), ESCAPE.matcher(value).replaceAll(PoEntry::resolve));
    }
  }

  private static int skip(String text, int from) {
    Matcher comments = COMMENTS.matcher(text).region(from, text.length());
    return comments.lookingAt() ? comments.end() : from;
  }

  private static String resolve(MatchResult escape) {
    String code = escape.group(1);
    int letter = LETTERS.indexOf(code);
    if (code.matches("[0-7]+|x.+")) {
      code = Character.toString(Integer.decode("0" + code));
    } else if (letter >= 0) {
      code = ESCAPED.substring(letter, letter + 1);
    }
    return Matcher.quoteReplacement(code);
  }

  /** Spells a keyword with its string, which gets a line for each of its own. */
  static String spell(String keyword, String value, String lineEnd) {
    List<String> lines = new ArrayList<>(Arrays.asList(value.split("(?<=\n)")));
    if (lines.size() > 1) {
      lines.add(0, "");
    }
    return lines.stream()
        .map(PoEntry::quote)
        .collect(Collectors.joining(lineEnd, keyword + " ", ""));
  }

  private static String quote(String line) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (ESCAPED.indexOf(c) >= 0) {
        quoted.append('\\').append(LETTERS.charAt(ESCAPED.indexOf(c)));
      } else {
        quoted.append(c < ' ' ? String.format(Locale.ROOT, "\\%03o", (int) c) : String.valueOf(c));
      }
    }
    return quoted.append('"').toString();
  }

  String get(String keyword) {
    return fields.getOrDefault(keyword, "");
  }

  boolean isHeader() {
    return get("msgid").isEmpty() && !fields.containsKey("msgctxt");
  }

  /** Returns its translations, of which any may be empty. */
  List<String> translations() {
    return fields.keySet().stream().filter(key -> key.startsWith("msgstr")).map(this::get).toList();
  }
}
