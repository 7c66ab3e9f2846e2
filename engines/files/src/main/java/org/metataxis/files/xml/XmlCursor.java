package org.metataxis.files.xml;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;

/** Walks through XML, and builds the elements that are asked for. No entity is resolved. */
public final class XmlCursor {
  /** The deepest nesting of elements. */
  public static final int DEEPEST = 500;

  /** Markup that is no element, and then a tag with its name as the first group. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>"
              + "|</?([^\\s/>]++)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

  private static final Span NOWHERE = new Span(0, 0);

  private final XMLStreamReader parser;
  private final Object file;
  private final String text;

  /** Finds each tag that the parser has passed, since a parser's own offsets are not exact. */
  private final Matcher tags;

  private Span tag = NOWHERE;
  private int depth = 1;
  private int line = 1;

  private XmlCursor(XMLStreamReader parser, Object file, String text) {
    this.parser = parser;
    this.file = file;
    this.text = text;
    this.tags = MARKUP.matcher(text);
    findTag();
  }

  /** Starts at the root of a stream, where a parser stands. */
  public static XmlCursor over(XMLStreamReader parser, Object file) {
    return new XmlCursor(parser, file, "");
  }

  /** Starts at the root of a text. */
  public static XmlCursor over(String xml, Object file) {
    try {
      return new XmlCursor(XmlSource.parser(new StringReader(xml)), file, xml);
    } catch (XMLStreamException e) {
      throw XmlSource.malformed(file, 1, e);
    }
  }

  /** Returns the root of a text, with all that is in it. */
  public static XmlElement parse(String xml, Object file) {
    XmlCursor cursor = over(xml, file);
    XmlElement root = cursor.whole();
    cursor.nextStart();
    return root;
  }

  /** Moves to the next start tag, and tells whether there was one. */
  public boolean nextStart() {
    while (step()) {
      if (parser.isStartElement()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the depth of the element that has just opened; that of the root is 1. */
  public int depth() {
    return depth;
  }

  /** Returns the name of the element that has just opened, without a prefix. */
  public String name() {
    return parser.getLocalName();
  }

  /** Returns the element that has just opened, without its content. */
  public XmlElement opened() {
    int count = parser.getAttributeCount();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < count; i++) {
      attributes.put(written(parser.getAttributeName(i)), parser.getAttributeValue(i));
    }
    line = parser.getLocation().getLineNumber();
    return new XmlElement(written(parser.getName()), Map.copyOf(attributes), line, tag);
  }

  /** Reads the element that has just opened to its end. */
  public XmlElement whole() {
    XmlElement element = opened();
    StringBuilder between = new StringBuilder();
    while (step() && !parser.isEndElement()) {
      switch (parser.getEventType()) {
        case XMLStreamConstants.START_ELEMENT -> {
          element.add(between.isEmpty() ? "" : between.toString(), whole());
          between.setLength(0);
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            between.append(parser.getText());
        case XMLStreamConstants.ENTITY_REFERENCE -> between.append(entity());
        default -> {}
      }
    }
    element.close(between.isEmpty() ? "" : between.toString(), tag);
    return element;
  }

  /**
   * A reference can stay in a text that is edited, but what is taken from a stream would lack it.
   */
  private String entity() {
    String reference = "&" + parser.getLocalName() + ";";
    if (text.isEmpty()) {
      throw error("the entity " + reference + " is not read. Write the text itself");
    }
    return reference;
  }

  private boolean step() {
    try {
      if (!parser.hasNext()) {
        return false;
      }
      boolean empty = parser.isStartElement() && text.startsWith("/>", tag.end() - 2);
      parser.next();
      depth += parser.isStartElement() ? 1 : parser.isEndElement() ? -1 : 0;
      if (depth > DEEPEST) {
        throw error("nests elements more than " + DEEPEST + " deep");
      }
      if (empty) {
        tag = new Span(tag.end(), tag.end());
      } else if (parser.isStartElement() || parser.isEndElement()) {
        findTag();
      }
      return true;
    } catch (XMLStreamException e) {
      throw XmlSource.malformed(file, line, e);
    }
  }

  private void findTag() {
    while (tags.find()) {
      if (tags.start(1) >= 0) {
        tag = new Span(tags.start(), tags.end());
        return;
      }
    }
  }

  private BadInputException error(String cause) {
    return new BadInputException(file, parser.getLocation().getLineNumber(), cause);
  }

  private static String written(QName name) {
    return name.getPrefix().isEmpty()
        ? name.getLocalPart()
        : name.getPrefix() + ":" + name.getLocalPart();
  }
}
