package org.metataxis.files.corpus.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.metataxis.core.text.BadInputException;

/**
 * The text of an XLIFF {@code source} or {@code target}. Inline codes leave nothing of their
 * markup; one that stands for a placeholder leaves that, and one for a line break a space.
 *
 * @param segments the stretches that XLIFF 1.2 marks as segments, by their ids
 */
record XliffText(String whole, Map<String, String> segments) {
  static final XliffText ABSENT = new XliffText("", Map.of());

  /** Elements whose content, if they have any, is the original format's. */
  private static final Set<String> CODES =
      Set.of("bpt", "ept", "it", "ph", "x", "bx", "ex", "sc", "ec");

  private static final Pattern PLACEHOLDER =
      Pattern.compile("%\\S{1,40}|\\$\\w{1,40}|[$#%]?\\{[^\\\\<>]{1,80}}");
  private static final Pattern BREAK = Pattern.compile("(?i)<br\\b|\\\\(line|tab|par|n|t)\\b");

  private record Mark(String id, int start, int depth) {}

  /**
   * Reads the element that has just opened.
   *
   * @param data the unit's {@code originalData}, by id
   */
  static XliffText read(XMLStreamReader xml, Map<String, String> data, Path file)
      throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Map<String, String> segments = new LinkedHashMap<>();
    Mark open = null;
    for (int depth = 1; depth > 0; ) {
      step(xml, file);
      if (xml.isStartElement()) {
        String name = xml.getLocalName();
        if (CODES.contains(name)) {
          text.append(code(xml, data, file));
        } else if (attribute(xml, "mtype").endsWith("-deleted")) {
          content(xml, file);
        } else {
          depth++;
          if (name.equals("cp")) {
            text.appendCodePoint(codePoint(xml, file));
          } else if (open == null && attribute(xml, "mtype").equals("seg")) {
            open = new Mark(attribute(xml, "mid"), text.length(), depth);
          }
        }
      } else if (xml.isEndElement()) {
        if (open != null && open.depth() == depth) {
          segments.merge(open.id(), text.substring(open.start()), String::concat);
          open = null;
        }
        depth--;
      } else if (isText(xml)) {
        text.append(xml.getText());
      }
    }
    return new XliffText(text.toString(), segments);
  }

  private static String code(XMLStreamReader xml, Map<String, String> data, Path file)
      throws XMLStreamException {
    boolean alone = xml.getLocalName().equals("ph") || xml.getLocalName().equals("x");
    boolean isBreak =
        attribute(xml, "ctype").matches("lb|pb|x-tab")
            || attribute(xml, "subType").matches("xlf:(lb|pb)");
    List<String> spellings =
        List.of(
            data.getOrDefault(attribute(xml, "dataRef"), ""),
            attribute(xml, "equiv-text"),
            attribute(xml, "disp"),
            attribute(xml, "equiv"),
            content(xml, file));
    if (isBreak || spellings.stream().anyMatch(spelling -> BREAK.matcher(spelling).find())) {
      return " ";
    }
    return spellings.stream()
        .filter(spelling -> alone && PLACEHOLDER.matcher(spelling).matches())
        .findFirst()
        .orElse("");
  }

  private static int codePoint(XMLStreamReader xml, Path file) {
    String hex = attribute(xml, "hex");
    int point = hex.matches("\\p{XDigit}{1,6}") ? Integer.parseInt(hex, 16) : -1;
    if (!Character.isValidCodePoint(point)) {
      throw new BadInputException(
          file, xml.getLocation().getLineNumber(), "<cp hex=\"" + hex + "\"> is no character");
    }
    return Character.getType(point) == Character.SURROGATE ? 0xFFFD : point;
  }

  /** Reads the element that has just opened to its end, and returns all the text in it. */
  static String content(XMLStreamReader xml, Path file) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      step(xml, file);
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (isText(xml)) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private static void step(XMLStreamReader xml, Path file) throws XMLStreamException {
    if (xml.next() == XMLStreamConstants.ENTITY_REFERENCE) {
      throw new BadInputException(
          file,
          xml.getLocation().getLineNumber(),
          "the entity &" + xml.getLocalName() + "; is not read. Write the text itself");
    }
  }

  private static boolean isText(XMLStreamReader xml) {
    return xml.isCharacters()
        || xml.getEventType() == XMLStreamConstants.CDATA
        || xml.getEventType() == XMLStreamConstants.SPACE;
  }

  /**
   * Returns an attribute of the element that has just opened, in any namespace; empty if absent.
   */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
