package org.metataxis.formats.splice;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.files.xliff.InlineKind;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** The inline elements of both versions of XLIFF. */
final class XliffInline {
  private static final Pattern LINE_BREAK =
      Pattern.compile("(?i)\"(x-)?(lb|xlf:lb|br)\"|&lt;br\\b");

  private XliffInline() {}

  /** Adds the content of an element. */
  static void read(String xml, XmlElement parent, List<Piece> pieces) {
    int reached = parent.contentStart();
    for (XmlElement child : parent.children()) {
      pieces.addAll(XmlText.pieces(xml.substring(reached, child.start())));
      InlineKind kind = InlineKind.of(child);
      if ((kind == InlineKind.ENCLOSING || kind == InlineKind.SEGMENT)
          && child.contentEnd() < child.end()) {
        String key = "@" + child.start();
        pieces.add(Piece.tag(opening(child), child.startTag(xml), key));
        read(xml, child, pieces);
        pieces.add(Piece.tag(PieceRole.CLOSE, xml.substring(child.contentEnd(), child.end()), key));
      } else {
        pieces.add(code(child, xml.substring(child.start(), child.end())));
      }
      reached = child.end();
    }
    pieces.addAll(XmlText.pieces(xml.substring(reached, parent.contentEnd())));
  }

  private static Piece code(XmlElement element, String written) {
    String key =
        Stream.of("startRef", "rid", "id")
            .map(element::get)
            .filter(id -> !id.isEmpty())
            .findFirst()
            .orElse("");
    PieceRole role =
        switch (InlineKind.of(element)) {
          case START -> opening(element);
          case END -> PieceRole.CLOSE;
          case PLACEHOLDER ->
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
