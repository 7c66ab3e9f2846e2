package org.metataxis.formats.splice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.file.Attributes;
import org.metataxis.formats.unit.Piece;
import org.metataxis.formats.unit.PieceRole;

/** An element of well-formed XML, which knows where in the text it stands. */
final class XmlElement {
  /** Markup that is no element, and then a tag with its name as the first group. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>"
              + "|</?([^\\s/>]++)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

  private static final Pattern IN_TEXT =
      Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|&[^;]++;");
  private static final Map<String, String> PREDEFINED =
      Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&", "&quot;", "\"", "&apos;", "'");

  final String qualifiedName;
  final String name;
  final String startTag;
  final int start;
  final int contentStart;
  final List<XmlElement> children = new ArrayList<>();
  int contentEnd;
  int end;

  private XmlElement(String qualifiedName, String startTag, int start) {
    this.qualifiedName = qualifiedName;
    this.name = qualifiedName.substring(qualifiedName.indexOf(':') + 1);
    this.startTag = startTag;
    this.start = start;
    this.contentStart = start + startTag.length();
    this.contentEnd = contentStart;
    this.end = contentStart;
  }

  /** Returns the root of a text that is known to be well-formed. */
  static XmlElement parse(String xml) {
    XmlElement top = new XmlElement("", "", 0);
    Deque<XmlElement> open = new ArrayDeque<>(List.of(top));
    for (Matcher tag = MARKUP.matcher(xml); tag.find(); ) {
      if (tag.group().startsWith("</")) {
        XmlElement closed = open.pop();
        closed.contentEnd = tag.start();
        closed.end = tag.end();
      } else if (tag.group(1) != null) {
        XmlElement element = new XmlElement(tag.group(1), tag.group(), tag.start());
        open.getFirst().children.add(element);
        if (!tag.group().endsWith("/>")) {
          open.push(element);
        }
      }
    }
    return top.children.get(0);
  }

  String get(String attribute) {
    return Attributes.get(startTag, attribute);
  }

  Optional<XmlElement> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** Reads what lies between tags. An entity that the file declares is kept, and not resolved. */
  static List<Piece> text(String content) {
    return Piece.split(content, IN_TEXT, XmlElement::special);
  }

  private static Piece special(String markup) {
    if (markup.startsWith("<![CDATA[")) {
      return Piece.text(markup.substring("<![CDATA[".length(), markup.length() - "]]>".length()));
    }
    if (markup.startsWith("&#")) {
      boolean hex = markup.startsWith("&#x");
      int point =
          Integer.parseInt(markup.substring(hex ? 3 : 2, markup.length() - 1), hex ? 16 : 10);
      return point == '\r'
          ? Piece.tag(PieceRole.POINT, markup, "")
          : Piece.text(Character.toString(point));
    }
    String character = PREDEFINED.get(markup);
    return character != null
        ? Piece.text(character)
        : Piece.tag(markup.startsWith("&") ? PieceRole.VARIABLE : PieceRole.POINT, markup, "");
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
