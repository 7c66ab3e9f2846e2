package org.metataxis.formats.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.metataxis.formats.html.HtmlProse;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Translates the inline content of one leaf. Whatever is not known as syntax is text. */
final class MarkdownInline {
  /** A line break, with the indentation and the quotation marks of the next line. */
  private static final Pattern LINE_BREAK =
      Pattern.compile(
          "\\\\\\\\|(?<hard>\\\\|(?<! ) {2,}+)?(?:(?<=[ \\\\])|(?<![ \\t])[ \\t]*+)(?:\\r\\n?|\\n)[ \\t>]*+");

  private static final Pattern TEXT_AS_LABEL =
      Pattern.compile("(\\[[^\\[\\]]{1,999}+])\\1(?!\\s?[\\[(:])");
  private static final Pattern TASK = Pattern.compile("\\[[ xX]]\\h+");

  private final MarkdownPage page;
  private final String text;
  private final Rewriting rewriting;
  private final boolean inTable;
  private final MarkdownEscapes escapes;
  private final List<Piece> pieces = new ArrayList<>();

  /** The source, but for the descriptions of pictures and the attributes that are translated. */
  private final StringBuilder unchanged = new StringBuilder();

  /** Whether a link is written as its label alone. */
  private boolean hasShortReference;

  private int reached;

  MarkdownInline(MarkdownPage page, Rewriting rewriting, boolean inTable) {
    this.page = page;
    this.text = page.text().original();
    this.rewriting = rewriting;
    this.inTable = inTable;
    this.escapes = new MarkdownEscapes(inTable, page.mdx());
  }

  /** Returns the spellings of the translation of what is in a node, the plainest first. */
  List<String> spellings(Node parent, int start, int end) {
    reached = start;
    Matcher task = TASK.matcher(text).region(start, end);
    if (parent.getParent() instanceof ListItem && task.lookingAt()) {
      add(start, task.end(), UnitBoundary.of(task.group()));
    }
    MarkdownPage.children(parent).forEach(this::read);
    readUpTo(end);
    return UnitBoundary.changed(pieces, rewriting)
        .map(escapes::spellings)
        .map(this::withShortReferences)
        .orElseGet(() -> List.of(unchanged.toString()));
  }

  /** A link whose text is still its label need not say that twice. */
  private List<String> withShortReferences(List<String> spellings) {
    return hasShortReference
        ? Stream.concat(
                Stream.of(TEXT_AS_LABEL.matcher(spellings.get(0)).replaceAll("$1")),
                spellings.stream())
            .toList()
        : spellings;
  }

  private void read(Node node) {
    if (node instanceof Text || node.getSourceSpans().isEmpty() || Leaf.startOf(node) < reached) {
      return;
    }
    int start = Leaf.startOf(node);
    int end = Leaf.endOf(node);
    readUpTo(start);
    if (node instanceof HtmlInline) {
      add(start, end, withAttributes(HtmlTags.of(text.substring(start, end), Piece.MARKUP)));
    } else if (node instanceof Image || (node instanceof Link && text.charAt(start) == '[')) {
      readLink(node, start, end);
    } else if (node instanceof Code) {
      readCode(start, end);
    } else if (node instanceof Delimited pair) {
      tag(PieceRole.OPEN, start, start + pair.getOpeningDelimiter().length(), start);
      MarkdownPage.children(node).forEach(this::read);
      tag(PieceRole.CLOSE, end - pair.getClosingDelimiter().length(), end, start);
    } else if (node instanceof Link) {
      literal(start, end);
    }
  }

  private void readCode(int start, int end) {
    int ticks = 1;
    while (text.charAt(start + ticks) == '`') {
      ticks++;
    }
    if (text.substring(start + ticks, end - ticks).isBlank()) {
      tag(PieceRole.OBJECT, start, end, start);
      return;
    }
    tag(PieceRole.OPEN_VERBATIM, start, start + ticks, start);
    literal(start + ticks, end - ticks);
    tag(PieceRole.CLOSE, end - ticks, end, start);
  }

  private void readLink(Node link, int start, int end) {
    List<Node> content =
        MarkdownPage.children(link).stream()
            .filter(child -> !child.getSourceSpans().isEmpty())
            .toList();
    if (content.isEmpty()) {
      tag(PieceRole.OBJECT, start, end, start);
      return;
    }
    int from = text.indexOf('[', start) + 1;
    int to = text.indexOf(']', Leaf.endOf(content.get(content.size() - 1)));
    String words = text.substring(from, to);
    String written = text.substring(to, end);
    // The text of a short reference is also its label, so the label has to be spelled out.
    String closing = written.equals("]") || written.equals("][]") ? "][" + words + "]" : written;
    hasShortReference |= written.equals("]");
    if (link instanceof Image) {
      String description =
          new MarkdownInline(page, rewriting, inTable).spellings(link, from, to).get(0);
      String image = "![" + description + (description.equals(words) ? written : closing);
      add(start, end, Piece.tag(PieceRole.OBJECT, image, ""));
    } else {
      tag(PieceRole.OPEN, start, from, start);
      content.forEach(this::read);
      readUpTo(to);
      pieces.add(Piece.tag(PieceRole.CLOSE, closing, "@" + start));
      unchanged.append(written);
      reached = end;
    }
  }

  private Piece withAttributes(Piece tag) {
    return tag.data().startsWith("<") && tag.data().contains("=") && tag.role() != PieceRole.LITERAL
        ? Piece.tag(tag.role(), HtmlProse.translateTag(tag.data(), rewriting), tag.detail())
        : tag;
  }

  private void literal(int start, int end) {
    String written = text.substring(start, end);
    add(start, end, Piece.tag(PieceRole.LITERAL, written, written.replaceAll("\\s+", " ")));
  }

  /** Adds a tag of the element that starts at an offset. */
  private void tag(PieceRole role, int start, int end, int element) {
    add(start, end, Piece.tag(role, text.substring(start, end), "@" + element));
  }

  private void add(int start, int end, Piece piece) {
    readUpTo(start);
    pieces.add(piece);
    unchanged.append(piece.data());
    reached = end;
  }

  /** Reads text, line breaks and the sites' syntax. */
  private void readUpTo(int end) {
    if (end <= reached) {
      return;
    }
    for (Map.Entry<Integer, Piece> syntax : page.text().syntaxIn(reached, end).entrySet()) {
      boolean touches = syntax.getKey() == reached && !pieces.isEmpty();
      readText(syntax.getKey());
      Piece piece = withAttributes(syntax.getValue());
      unchanged.append(piece.data());
      reached += syntax.getValue().data().length();
      if (touches
          && piece.detail().equals(SiteSyntax.ATTRIBUTES)
          && !pieces.get(pieces.size() - 1).isText()) {
        Piece owner = pieces.remove(pieces.size() - 1);
        piece = Piece.tag(owner.role(), owner.data() + piece.data(), owner.detail());
      }
      pieces.add(piece);
    }
    readText(end);
  }

  private void readText(int end) {
    String stretch = text.substring(reached, end);
    int from = 0;
    for (Matcher found = LINE_BREAK.matcher(stretch); found.find(); ) {
      if (!found.group().equals("\\\\")) {
        addWords(stretch.substring(from, found.start()));
        pieces.add(
            Piece.tag(
                found.group("hard") == null ? PieceRole.LAYOUT : PieceRole.BREAK,
                found.group(),
                ""));
        from = found.end();
      }
    }
    addWords(stretch.substring(from));
    unchanged.append(stretch);
    reached = end;
  }

  private void addWords(String written) {
    if (!written.isEmpty()) {
      pieces.add(Piece.text(escapes.read(written)));
    }
  }
}
