package org.metataxis.files.catalog;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;

/** What the catalogs in XML have in common. */
final class XmlCatalogs {
  private static final Pattern ENTITY = Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);)[\\w.-]+;");
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\ufffe\\uffff]");

  private XmlCatalogs() {}

  /** Returns the root of a text, which must have this name. */
  static XmlElement root(String xml, String file, String name, String format) {
    XmlElement root = XmlCursor.parse(xml, file);
    if (!root.name().equals(name)) {
      throw new BadInputException(
          file, root.line(), "is not " + format + ": its root is <" + root.name() + ">");
    }
    return root;
  }

  /**
   * Returns the place of an element's text, in a member that starts with another element or itself.
   */
  static Slot slot(XmlElement first, XmlElement element, String xml) {
    return new Slot(
        element.text(),
        new Span(first.start(), element.end()),
        new Span(element.contentStart(), element.contentEnd()),
        text -> escape(text, element.content(xml)));
  }

  /**
   * Returns a text as content. The entities that the source's content refers to stay references.
   */
  static String escape(String text, String source) {
    String escaped =
        XmlElement.escape(FORBIDDEN.matcher(text).replaceAll("")).replace("\r", "&#13;");
    if (!source.contains("<![CDATA[")) {
      for (MatchResult entity : ENTITY.matcher(source).results().toList()) {
        escaped = escaped.replace("&amp;" + entity.group().substring(1), entity.group());
      }
    }
    return escaped;
  }
}
