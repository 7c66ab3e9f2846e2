package org.metataxis.files.corpus.format;

import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;

/**
 * Adds elements at the end of an XML file, which it reads backwards and no further than it must.
 */
final class XmlEnding {
  private static final Pattern LAST_TAG = Pattern.compile("</([^\\s>]+)\\s*>|<([^\\s/>]+)[^<]*/>");
  private static final int LONGEST_PROLOG = 1 << 16;

  private final EncodedText file;
  private final String text;

  /**
   * The tag at which an element ends.
   *
   * @param name that of the element, as it is written
   * @param empty whether it is the start tag too
   */
  record End(String name, int start, int end, boolean empty) {
    boolean closes(String localName) {
      return name.equals(localName) || name.endsWith(":" + localName);
    }
  }

  XmlEnding(EncodedText file) {
    this.file = file;
    text = file.outline();
  }

  /** Returns the root of a file, without its content. */
  static XmlElement root(EncodedText file, Path name) {
    String text = file.outline();
    return XmlCursor.over(
            text.substring(0, Math.min(text.length(), LONGEST_PROLOG)).stripLeading(), name)
        .opened();
  }

  /** Returns the end of the root, and refuses a file that is cut short. */
  End ofRoot(String name, Path path) {
    return before(text.length())
        .filter(end -> end.closes(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    path,
                    "does not end with </"
                        + name
                        + ">, and may be damaged. Mend it or export it again"));
  }

  /** Returns the end of an element's last child, if that has a name. */
  Optional<End> ofLastChild(End parent, String name) {
    return parent.empty ? Optional.empty() : before(parent.start).filter(end -> end.closes(name));
  }

  private Optional<End> before(int offset) {
    int end = skipSpace(offset);
    while (text.startsWith("-->", end - 3) || text.startsWith("?>", end - 2)) {
      end = skipSpace(text.lastIndexOf(text.charAt(end - 2) == '-' ? "<!--" : "<?", end - 2));
    }
    int start = text.lastIndexOf('<', end - 1);
    Matcher tag = LAST_TAG.matcher(text);
    if (start < 0 || !tag.region(start, end).matches()) {
      return Optional.empty();
    }
    boolean empty = tag.group(1) == null;
    return Optional.of(new End(tag.group(empty ? 2 : 1), start, end, empty));
  }

  private int skipSpace(int offset) {
    int at = offset;
    while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /**
   * Returns the file with a last child in an element.
   *
   * @param child its lines, with names that lack the prefix which the parent has
   */
  byte[] with(End parent, String child) {
    int content = skipSpace(parent.start);
    String space = text.substring(content, parent.start);
    String line = file.lineEnd() + space.replaceFirst("(?s).*\\R", "");
    String prefix =
        Matcher.quoteReplacement(parent.name.substring(0, parent.name.indexOf(':') + 1));
    String lines =
        ("\n" + child.strip()).replace("\n", line + "  ").replaceAll("</?", "$0" + prefix);
    return parent.empty
        ? file.with(parent.end - 2, parent.end, ">" + lines + line + "</" + parent.name + ">")
        : file.with(content, content, lines);
  }

  /** Spells a text on one line, for content or an attribute. What XML forbids becomes a space. */
  String escape(String value) {
    return escape(value, forbidden -> " ");
  }

  /** The same with another spelling for the characters that XML forbids. */
  String escape(String value, IntFunction<String> forbidden) {
    CharsetEncoder encoder = file.charset().newEncoder();
    return value
        .codePoints()
        .mapToObj(
            point ->
                switch (point) {
                  case '&' -> "&amp;";
                  case '<' -> "&lt;";
                  case '>' -> "&gt;";
                  case '"' -> "&quot;";
                  default ->
                      isForbidden(point) ? forbidden.apply(point) : character(point, encoder);
                })
        .collect(Collectors.joining());
  }

  private static String character(int point, CharsetEncoder encoder) {
    String character = Character.toString(point);
    return Character.isISOControl(point) || !encoder.canEncode(character)
        ? "&#" + point + ";"
        : character;
  }

  private static boolean isForbidden(int point) {
    return (point < ' ' && point != '\t' && point != '\n' && point != '\r')
        || point == 0xfffe
        || point == 0xffff
        || Character.getType(point) == Character.SURROGATE;
  }
}
