package org.metataxis.formats.splice;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.formats.unit.Piece;
import org.metataxis.formats.unit.PieceRole;

/** The inline elements of both versions of XLIFF. */
final class XliffInline {
  private static final Pattern LINE_BREAK =
      Pattern.compile("(?i)\"(x-)?(lb|xlf:lb|br)\"|&lt;br\\b");

  private XliffInline() {}

  /** Adds the content of an element. */
  static void read(String xml, XmlElement parent, List<Piece> pieces) {
    int reached = parent.contentStart;
    for (XmlElement child : parent.children) {
      pieces.addAll(XmlElement.text(xml.substring(reached, child.start)));
      if (child.name.matches("g|pc|mrk") && child.contentEnd < child.end) {
        String key = "@" + child.start;
        pieces.add(Piece.tag(opening(child), child.startTag, key));
        read(xml, child, pieces);
        pieces.add(Piece.tag(PieceRole.CLOSE, xml.substring(child.contentEnd, child.end), key));
      } else {
        pieces.add(code(child, xml.substring(child.start, child.end)));
      }
      reached = child.end;
    }
    pieces.addAll(XmlElement.text(xml.substring(reached, parent.contentEnd)));
  }

  private static Piece code(XmlElement element, String written) {
    String key =
        Stream.of("startRef", "rid", "id")
            .map(element::get)
            .filter(id -> !id.isEmpty())
            .findFirst()
            .orElse("");
    PieceRole role =
        switch (element.name) {
          case "bpt", "bx", "sc", "sm" -> opening(element);
          case "ept", "ex", "ec", "em" -> PieceRole.CLOSE;
          case "x", "ph" ->
              LINE_BREAK.matcher(written).find() ? PieceRole.BREAK : PieceRole.VARIABLE;
          default -> PieceRole.POINT;
        };
    return Piece.tag(role, written, key);
  }

  private static PieceRole opening(XmlElement element) {
    boolean kept =
        element.get("translate").equals("no") || element.get("mtype").equals("protected");
    return kept ? PieceRole.OPEN_VERBATIM : PieceRole.OPEN;
  }
}
