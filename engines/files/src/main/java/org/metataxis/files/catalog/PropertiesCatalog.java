package org.metataxis.files.catalog;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Edits;
import org.metataxis.language.message.MessageSyntax;

/** Java's resource bundles. */
final class PropertiesCatalog implements Catalog {
  private static final String GOES_ON = "\\\\(?:\\r\\n|[\\r\\n])[ \\t\\f]*+";

  /** A comment, or a key and its value, as {@link Properties#load(Reader)} describes them. */
  private static final Pattern LINE =
      Pattern.compile(
          "\\s*+(?:([#!][^\\r\\n]*+)|((?:"
              + GOES_ON
              + "|\\\\[^\\r\\n]|[^\\\\\\s=:])*+)(?:[ \\t\\f]|"
              + GOES_ON
              + ")*+[=:]?(?:[ \\t\\f]|"
              + GOES_ON
              + ")*+((?:[^\\\\\\r\\n]++|\\\\(?:\\r\\n|(?s:.))?)*+))");

  private static final Pattern PATTERN = Pattern.compile("\\{\\d+[,}]|''");

  /** A comment that keeps the next entry from translation, or begins or ends a run of such. */
  private static final Pattern SKIP = Pattern.compile("(?i)[#!]\\s*_([be]?)skip\\s*");

  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();

  /**
   * Reads a file.
   *
   * @param ascii whether translations must be spelled in ASCII
   */
  PropertiesCatalog(String text, String name, boolean ascii) {
    edits = new Edits(text);
    UnaryOperator<String> spelling =
        value -> Escapes.apply(value, "", "\\u", ascii).replaceFirst("^[ =:]", "\\\\$0");
    boolean skipsNext = false;
    boolean skipsAll = false;
    for (Matcher line = LINE.matcher(text); line.find(); ) {
      Matcher skip = SKIP.matcher(Objects.toString(line.group(1), ""));
      if (skip.matches()) {
        skipsNext = skip.group(1).isEmpty();
        skipsAll = skipsNext ? skipsAll : skip.group(1).equalsIgnoreCase("b");
      } else if (line.group(1) == null && !line.group().isBlank()) {
        Properties one = load(text, new Span(line.start(2), line.end()), name);
        Span value = new Span(line.start(3), line.end(3));
        for (String key : skipsNext || skipsAll ? Set.<String>of() : one.stringPropertyNames()) {
          entries.add(new Slot(one.getProperty(key), value, value, spelling).entry(key, edits));
        }
        skipsNext = false;
      }
    }
  }

  private static Properties load(String text, Span line, String name) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text.substring(line.start(), line.end())));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          name,
          text.substring(0, line.start() + 1).lines().count(),
          "a \\u needs four hexadecimal digits. Write a backslash as \\\\");
    }
    return properties;
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public MessageSyntax syntaxOf(String message, MessageSyntax common) {
    return common.braces() == MessageSyntax.Braces.UNKNOWN && PATTERN.matcher(message).find()
        ? common.with(MessageSyntax.Braces.JAVA)
        : common;
  }

  @Override
  public String written(String language) {
    return edits.apply();
  }
}
