package org.metataxis.formats.splice;

import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.HtmlEntity;
import com.vladsch.flexmark.ast.HtmlInlineBase;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.ast.TextBase;
import com.vladsch.flexmark.util.ast.DelimitedNode;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Translates one run of Markdown's inline content. Whatever is not known as syntax is text. */
final class MarkdownInline {
  /** Footnote marks, formulas, a heading's anchor, template tags and emoji. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?s)(?<!\\\\)(?:\\[\\^[^\\]\\s]+]|\\$\\$.+?\\$\\$|\\$(?=[^\\s\\d])[^$\\r\\n]*[^\\s$]\\$(?!\\w)"
              + "|\\h*\\{[#:][^}]*}|\\{%.*?%}|\\{\\{.*?}}|\\[\\[[^\\]]+]]|(?<!\\S):[a-z_]+:(?!\\w))");

  private final String text;
  private final Rewriting rewriting;
  private final boolean inTable;
  private final MarkdownEscapes escapes;
  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder untranslated = new StringBuilder();
  private int reached;

  MarkdownInline(String text, Rewriting rewriting, boolean inTable) {
    this.text = text;
    this.rewriting = rewriting;
    this.inTable = inTable;
    this.escapes = new MarkdownEscapes(inTable);
  }

  /** Returns the translation of a stretch of the text, in which these nodes lie. */
  String translate(Iterable<Node> nodes, int start, int end) {
    reached = start;
    nodes.forEach(this::read);
    readText(end);
    // The description of a picture may have changed, even where the words around it have not.
    return rewriting
        .changed(pieces)
        .map(escapes::write)
        .orElseGet(() -> untranslated.append(text, Math.min(reached, end), end).toString());
  }

  private void read(Node node) {
    int start = node.getStartOffset();
    int end = node.getEndOffset();
    if (node instanceof Text
        || node instanceof TextBase
        || node instanceof HtmlEntity
        || end <= reached) {
      return;
    }
    if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      readBreak(node);
    } else if (node instanceof HtmlInlineBase) {
      add(start, end, HtmlTags.of(text.substring(start, end), Piece.MARKUP));
    } else if (node instanceof RefNode link && !isDefined(link)) {
      node.getChildren().forEach(this::read);
    } else if (node instanceof RefNode link) {
      // The text of a short reference is also its label, so the label has to be spelled out.
      boolean labelled = link.getText().isNotNull();
      readLink(node, labelled ? null : "][" + link.getReference() + "]");
    } else if (node instanceof InlineLinkNode) {
      readLink(node, null);
    } else if (node instanceof Code code) {
      tag(PieceRole.OPEN_VERBATIM, start, code.getOpeningMarker().getEndOffset(), node);
      int content = code.getClosingMarker().getStartOffset();
      literal(reached, content);
      tag(PieceRole.CLOSE, content, end, node);
    } else if (node instanceof DelimitedNode pair) {
      tag(PieceRole.OPEN, start, pair.getOpeningMarker().getEndOffset(), node);
      node.getChildren().forEach(this::read);
      tag(PieceRole.CLOSE, pair.getClosingMarker().getStartOffset(), end, node);
    } else {
      literal(start, end);
    }
  }

  private static boolean isDefined(RefNode link) {
    return link.isDefined() && !link.getReference().startsWith("^");
  }

  private void readLink(Node link, @Nullable String label) {
    Node first = link.getFirstChild();
    Node last = link.getLastChild();
    int start = link.getStartOffset();
    int end = link.getEndOffset();
    if (first == null || last == null) {
      tag(PieceRole.OBJECT, start, end, link);
      return;
    }
    String opening = text.substring(start, first.getStartOffset());
    String closing = Objects.requireNonNullElse(label, text.substring(last.getEndOffset(), end));
    if (link instanceof Image || link instanceof ImageRef) {
      String description =
          new MarkdownInline(text, rewriting, inTable)
              .translate(link.getChildren(), first.getStartOffset(), last.getEndOffset());
      add(start, end, Piece.tag(PieceRole.OBJECT, opening + description + closing, ""));
    } else {
      tag(PieceRole.OPEN, start, first.getStartOffset(), link);
      link.getChildren().forEach(this::read);
      add(last.getEndOffset(), end, Piece.tag(PieceRole.CLOSE, closing, keyOf(link)));
    }
  }

  /** A break takes along the indentation and the quotation marks of the next line. */
  private void readBreak(Node node) {
    int end = node.getEndOffset();
    while (end < text.length() && " \t>".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    tag(
        node instanceof SoftLineBreak ? PieceRole.LAYOUT : PieceRole.BREAK,
        node.getStartOffset(),
        end,
        node);
  }

  private void literal(int start, int end) {
    String written = text.substring(start, end);
    add(start, end, Piece.tag(PieceRole.LITERAL, written, written.replaceAll("\\s+", " ")));
  }

  private void tag(PieceRole role, int start, int end, Node node) {
    add(start, end, Piece.tag(role, text.substring(start, end), keyOf(node)));
  }

  private static String keyOf(Node node) {
    return node.getStartOffset() + "-" + node.getEndOffset();
  }

  private void add(int start, int end, Piece piece) {
    readText(start);
    pieces.add(piece);
    untranslated.append(text, Math.min(reached, start), start);
    untranslated.append(
        piece.role() == PieceRole.OBJECT ? piece.data() : text.substring(start, end));
    reached = end;
  }

  private void readText(int end) {
    for (Piece piece :
        Piece.split(
            text.substring(Math.min(reached, end), end), EXTENSION, MarkdownInline::extension)) {
      pieces.add(piece.isText() ? Piece.text(escapes.read(piece.data())) : piece);
    }
  }

  private static Piece extension(String syntax) {
    boolean invisible = syntax.matches("(?s)\\[\\^.*|\\h*\\{[#:%].*");
    return Piece.tag(
        invisible ? PieceRole.POINT : PieceRole.LITERAL, syntax, syntax.replaceAll("\\s+", " "));
  }
}
