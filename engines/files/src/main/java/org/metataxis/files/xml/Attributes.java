package org.metataxis.files.xml;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads and sets an attribute in the text of a start tag, and leaves the rest as it is. */
public final class Attributes {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=<>/]++)\\s*=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++))");

  private Attributes() {}

  /** Returns an attribute's value as written, which is empty if it is missing. */
  public static String get(String tag, String name) {
    return find(tag, name).map(found -> found.group(valueGroup(found))).orElse("");
  }

  /** Returns the tag with a value that needs no escapes. */
  public static String set(String tag, String name, String value) {
    int end = tag.length() - (tag.endsWith("/>") ? 2 : 1);
    return find(tag, name)
        .map(
            found ->
                tag.substring(0, found.start(valueGroup(found)))
                    + value
                    + tag.substring(found.end(valueGroup(found))))
        .orElse(tag.substring(0, end) + " " + name + "=\"" + value + "\"" + tag.substring(end));
  }

  private static Optional<MatchResult> find(String tag, String name) {
    return ATTRIBUTE
        .matcher(tag)
        .results()
        .filter(one -> one.group(1).equalsIgnoreCase(name))
        .findFirst();
  }

  private static int valueGroup(MatchResult attribute) {
    return attribute.group(2) != null ? 2 : attribute.group(3) != null ? 3 : 4;
  }
}
