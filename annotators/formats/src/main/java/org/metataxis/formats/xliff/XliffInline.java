package org.metataxis.formats.xliff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.core.result.Span;
import org.metataxis.files.xliff.InlineKind;
import org.metataxis.files.xliff.XliffUnit;
import org.metataxis.files.xml.Tagged;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.prose.XmlContent;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Translates the sources of one unit of either version of XLIFF, with their inline elements. */
final class XliffInline {
  /** A code for a line break, or memoQ's for that or a tab. It escapes HTML a second time. */
  private static final Pattern LINE_BREAK =
      Pattern.compile(
          "(?i)\"(x-)?(lb|xlf:lb|br)\"|&(amp;)?lt;br\\b|mq:ch val=(&quot;|\")[\\t\\r\\n]");

  /** Angular writes the two tags of an element as placeholders with such names. */
  private static final Pattern ANGULAR_TAG = Pattern.compile("(START|CLOSE)_(\\w+?)(?:_\\d+)?");

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\t\\r\\n\\x7f]]");

  private final String xml;
  private final XliffUnit unit;
  private final Rewriting rewriting;
  private final Function<String, Optional<String>> messages;
  private final StringBuilder translatedText = new StringBuilder();

  /** The stretches between markers that are not to be translated, which may span segments. */
  private final List<Span> kept = new ArrayList<>();

  XliffInline(
      String xml,
      XliffUnit unit,
      Rewriting rewriting,
      Function<String, Optional<String>> messages) {
    this.messages = messages;
    this.xml = xml;
    this.unit = unit;
    this.rewriting = rewriting;
    Map<String, Integer> open = new HashMap<>();
    unit.element().children().stream()
        .flatMap(part -> part.child("source").stream())
        .flatMap(source -> Tagged.all(source).stream())
        .forEach(
            marker -> {
              if (marker.name().equals("sm") && isKept(marker)) {
                open.put(marker.get("id"), marker.start());
              } else if (marker.name().equals("em") && open.containsKey(marker.get("startRef"))) {
                kept.add(new Span(open.remove(marker.get("startRef")), marker.end()));
              }
            });
  }

  /** Returns the translation of what is in an element. */
  String translation(XmlElement source) {
    List<Piece> pieces = new ArrayList<>();
    read(source, pieces);
    Optional<List<Piece>> translation = changed(pieces);
    translation.orElse(pieces).stream()
        .filter(Piece::isText)
        .map(Piece::data)
        .forEach(translatedText::append);
    return translation
        .map(changed -> Piece.join(changed, this::escape))
        .orElse(source.content(xml));
  }

  /** Text without elements is a message, and so is text with branches. */
  private Optional<List<Piece>> changed(List<Piece> pieces) {
    if (pieces.stream().allMatch(Piece::isText)) {
      return asMessage(Piece.join(pieces, UnaryOperator.identity()))
          .map(text -> List.of(Piece.text(text)));
    }
    BranchingSource branching = BranchingSource.of(pieces, !unit.isFirstVersion()).orElse(null);
    return branching != null
        ? asMessage(branching.message()).map(branching::pieces)
        : rewriting.changed(pieces).map(changed -> inFixedOrder(changed, pieces));
  }

  private Optional<String> asMessage(String text) {
    Optional<String> translation = messages.apply(text);
    if (translation.isEmpty()) {
      rewriting.doubt("not translated");
    }
    return translation.filter(other -> !other.equals(text));
  }

  /** Returns the text of all translations so far, without their elements. */
  String translatedText() {
    return translatedText.toString();
  }

  /** If codes that must keep their order have not, all tags go back to the order of the source. */
  private static List<Piece> inFixedOrder(List<Piece> translation, List<Piece> source) {
    Function<List<Piece>, List<String>> fixed =
        pieces ->
            pieces.stream().filter(piece -> piece.id() == Piece.ORDERED).map(Piece::data).toList();
    if (fixed.apply(translation).equals(fixed.apply(source))) {
      return translation;
    }
    Predicate<Piece> isTag = piece -> !piece.isText() && piece.data().startsWith("<");
    Iterator<Piece> tags = source.stream().filter(isTag).iterator();
    return translation.stream().map(piece -> isTag.test(piece) ? tags.next() : piece).toList();
  }

  private String escape(String text) {
    if (unit.isFirstVersion()) {
      return XmlElement.escape(text);
    }
    return Piece.join(
        Piece.split(
            text,
            CONTROL,
            control ->
                Piece.tag(
                    PieceRole.POINT,
                    "<%scp hex=\"%04X\"/>"
                        .formatted(unit.element().prefix(), (int) control.charAt(0)),
                    "")),
        XmlElement::escape);
  }

  private void read(XmlElement parent, List<Piece> pieces) {
    int reached = parent.contentStart();
    for (XmlElement child : parent.children()) {
      addText(reached, child.start(), pieces);
      InlineKind kind = InlineKind.of(child);
      if ((kind == InlineKind.ENCLOSING || kind == InlineKind.SEGMENT)
          && child.contentEnd() < child.end()) {
        String key = "@" + child.start();
        pieces.add(tag(child, opening(child), child.startTag(xml), key));
        read(child, pieces);
        pieces.add(tag(child, PieceRole.CLOSE, child.endTag(xml), key));
      } else {
        pieces.add(code(child));
      }
      reached = child.end();
    }
    addText(reached, parent.contentEnd(), pieces);
  }

  private void addText(int from, int to, List<Piece> pieces) {
    String written = xml.substring(from, to);
    if (!written.isBlank()
        && kept.stream().anyMatch(span -> span.start() <= from && to <= span.end())) {
      for (Piece part :
          Piece.split(written, Pattern.compile("\\A\\s+|(?<!\\s)\\s++\\z"), Piece::text)) {
        pieces.add(
            part.data().isBlank() ? part : Piece.tag(PieceRole.LITERAL, part.data(), part.data()));
      }
    } else {
      pieces.addAll(XmlContent.pieces(written));
    }
  }

  private Piece code(XmlElement element) {
    String written = element.written(xml);
    String key =
        Stream.of("startRef", "rid", "id")
            .map(element::get)
            .filter(id -> !id.isEmpty())
            .findFirst()
            .orElse("");
    return switch (InlineKind.of(element)) {
      case START -> tag(element, opening(element), written, key);
      case END -> tag(element, PieceRole.CLOSE, written, key);
      case PLACEHOLDER -> placeholder(element, written);
      case CHARACTER -> character(element, written);
      default -> tag(element, PieceRole.POINT, written, key);
    };
  }

  private static Piece placeholder(XmlElement element, String written) {
    Matcher angular =
        ANGULAR_TAG.matcher(element.get(element.get("equiv").isEmpty() ? "id" : "equiv"));
    if (angular.matches()) {
      return tag(
          element,
          angular.group(1).equals("START") ? PieceRole.OPEN : PieceRole.CLOSE,
          written,
          angular.group(2));
    }
    return tag(
        element,
        LINE_BREAK.matcher(written).find() ? PieceRole.BREAK : PieceRole.VARIABLE,
        written,
        "");
  }

  /** It parts words if it is white space, and is a letter of its word if it is no control. */
  private static Piece character(XmlElement element, String written) {
    int point = InlineKind.codePoint(element, "the unit");
    if (Character.isWhitespace(point)) {
      return Piece.tag(PieceRole.BREAK, written, "");
    }
    return Character.isISOControl(point) || (point >= 0xfffd && point <= 0xffff)
        ? Piece.tag(PieceRole.POINT, written, "")
        : Piece.text(Character.toString(point));
  }

  private static Piece tag(XmlElement element, PieceRole role, String written, String key) {
    boolean fixed = element.get("canReorder").matches("no|firstNo");
    return new Piece(role, written, key, fixed ? Piece.ORDERED : Piece.MARKUP);
  }

  private static PieceRole opening(XmlElement element) {
    return isKept(element) ? PieceRole.OPEN_VERBATIM : PieceRole.OPEN;
  }

  private static boolean isKept(XmlElement element) {
    return element.get("translate").equals("no")
        || element.get("mtype").matches("protected|.*-deleted");
  }
}
