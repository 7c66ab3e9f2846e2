package org.metataxis.formats.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.prose.CharacterReferences;
import org.metataxis.formats.prose.MaskedText;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** Reads the text between the tags of HTML, and writes text in the spellings that it has met. */
final class HtmlText {
  /** A reference, perhaps without its semicolon, or white space that only lays the file out. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "&#?\\w{1,32};|&(?:#\\d{1,7}|amp|lt|gt|quot|nbsp|copy|reg)(?![\\w=])|[ \\t\\r\\n]{2,}|[\\t\\r\\n]");

  private final MaskedText html;
  private final String masked;
  private final Map<String, String> spellings = new HashMap<>();

  HtmlText(MaskedText html) {
    this.html = html;
    this.masked = html.masked();
  }

  List<Piece> pieces(int from, int to) {
    List<Piece> pieces = new ArrayList<>();
    int reached = from;
    for (Map.Entry<Integer, Piece> syntax : html.syntaxIn(from, to).entrySet()) {
      addText(reached, syntax.getKey(), pieces);
      pieces.add(syntax.getValue());
      reached = syntax.getKey() + syntax.getValue().data().length();
    }
    addText(reached, to, pieces);
    return pieces;
  }

  private void addText(int from, int to, List<Piece> pieces) {
    String text = html.original();
    Matcher special = SPECIAL.matcher(masked).region(from, to);
    int reached = from;
    for (; special.find(); reached = special.end()) {
      pieces.add(Piece.text(text.substring(reached, special.start())));
      String written = text.substring(special.start(), special.end());
      pieces.add(
          special.group().isBlank()
              ? Piece.tag(PieceRole.LAYOUT, written, "")
              : reference(written));
    }
    pieces.add(Piece.text(text.substring(reached, to)));
  }

  private Piece reference(String written) {
    String whole = written.endsWith(";") ? written : written + ";";
    String meant = CharacterReferences.meaning(whole);
    if (meant.equals(whole)) {
      return Piece.tag(PieceRole.LITERAL, written, written);
    }
    // Those that cannot be seen would be lost on whoever edits the file.
    if (meant.matches("[\\p{Z}\\p{Cf}&&[^ ]]")) {
      spellings.putIfAbsent(meant, whole);
    }
    return Piece.text(meant);
  }

  /** Returns words as the content of an element, or as a value that a quotation mark ends. */
  String escape(String words, char end) {
    String escaped = XmlElement.escape(words);
    for (Map.Entry<String, String> spelling : spellings.entrySet()) {
      escaped = escaped.replace(spelling.getKey(), spelling.getValue());
    }
    return end == '"'
        ? escaped.replace("\"", "&quot;")
        : end == '\'' ? escaped.replace("'", "&#39;") : escaped;
  }
}
