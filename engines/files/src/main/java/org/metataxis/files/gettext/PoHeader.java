package org.metataxis.files.gettext;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a gettext catalog.
 *
 * @param text its lines, each with a field's name, a colon and the value
 */
public record PoHeader(String text) {
  /** Finds the name of a catalog's encoding, as its first group, also in a file not yet read. */
  public static final Pattern CHARSET =
      Pattern.compile("(?i)Content-Type:[^\\n]{0,80}?charset\\s*=\\s*(\\w[\\w.:-]*)");

  /** Returns the name of the encoding that the start of a catalog declares. */
  public static Optional<String> charsetName(String start) {
    return CHARSET.matcher(start).results().findFirst().map(declared -> declared.group(1));
  }

  /** Returns a field's value, which is empty if there is no such field. */
  public String field(String name) {
    Matcher line = line(name);
    return line.find() ? line.group(1).strip() : "";
  }

  /** Returns this header with a field changed or added. */
  public PoHeader with(String name, String value) {
    Matcher line = line(name);
    String field = name + ": " + value;
    return new PoHeader(
        line.find()
            ? line.replaceFirst(Matcher.quoteReplacement(field))
            : text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + field + "\n");
  }

  private Matcher line(String name) {
    return Pattern.compile("(?im)^\\h*" + name + "\\h*:(.*)").matcher(text);
  }
}
