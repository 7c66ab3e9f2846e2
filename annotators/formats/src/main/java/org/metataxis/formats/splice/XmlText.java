package org.metataxis.formats.splice;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** The text between the tags of XML. */
public final class XmlText {
  private static final Pattern IN_TEXT =
      Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|&[^;]++;");
  private static final Map<String, String> PREDEFINED =
      Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&", "&quot;", "\"", "&apos;", "'");

  private XmlText() {}

  /** Reads what lies between tags. An entity that the file declares is kept, and not resolved. */
  public static List<Piece> pieces(String content) {
    return Piece.split(content, IN_TEXT, XmlText::special);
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
