package org.metataxis.formats.prose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** The text between the tags of XML. */
public final class XmlContent {
  /** Finds the name of the encoding in a declaration. */
  public static final Pattern ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)");

  private static final Pattern IN_TEXT =
      Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|&[^;]++;");
  private static final Map<String, String> PREDEFINED =
      Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&", "&quot;", "\"", "&apos;", "'");

  private XmlContent() {}

  /** Reads what lies between tags. An entity that the file declares is kept, and not resolved. */
  public static List<Piece> pieces(String content) {
    return Piece.split(content, IN_TEXT, XmlContent::special);
  }

  /** The same where white space other than one plain space is only the file's layout. */
  public static List<Piece> flowing(String content) {
    return pieces(content).stream()
        .flatMap(piece -> piece.isText() ? Piece.flowing(piece.data()).stream() : Stream.of(piece))
        .toList();
  }

  /** Returns an element's start tag with one of its attributes translated, if it has that. */
  public static String withTranslated(
      String tag, XmlElement element, String attribute, Rewriting rewriting) {
    return Optional.of(element.get(attribute))
        .filter(value -> !value.isEmpty())
        .flatMap(value -> rewriting.changed(List.of(Piece.text(value))))
        .map(value -> Attributes.set(tag, attribute, quoted(Piece.join(value, XmlElement::escape))))
        .orElse(tag);
  }

  /** Makes the content of an element fit to be the value of an attribute. */
  public static String quoted(String content) {
    return content.replace("\"", "&quot;").replace("'", "&apos;").replace("\n", "&#10;");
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
}
