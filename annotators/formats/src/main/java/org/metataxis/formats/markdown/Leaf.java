package org.metataxis.formats.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;

/**
 * A block that may hold text: a paragraph, a heading, a cell, a title, a line of tags, or HTML.
 *
 * @param start the offset of its content
 * @param end the offset after that
 */
record Leaf(Node node, int start, int end) {
  private static final Pattern FRAME = Pattern.compile("<(/?)(em|strong|del)>");
  private static final Pattern TAG_NAME = Pattern.compile("</?[\\w-]*");

  /** Returns a node as a leaf, if it is one that has content. */
  static Optional<Leaf> of(Node node) {
    if (node instanceof HtmlBlock) {
      return Optional.of(new Leaf(node, startOf(node), endOf(node)));
    }
    if (!(node instanceof Paragraph
        || node instanceof Heading
        || node instanceof TableCell
        || node instanceof SiteBlocks.Title)) {
      return Optional.empty();
    }
    List<Node> placed =
        MarkdownPage.children(node).stream()
            .filter(child -> !child.getSourceSpans().isEmpty())
            .toList();
    return placed.isEmpty()
        ? Optional.empty()
        : Optional.of(new Leaf(node, startOf(placed.get(0)), endOf(placed.get(placed.size() - 1))));
  }

  static int startOf(Node node) {
    return node.getSourceSpans().get(0).getInputIndex();
  }

  static int endOf(Node node) {
    return endOf(node.getSourceSpans().get(node.getSourceSpans().size() - 1));
  }

  static int endOf(SourceSpan span) {
    return span.getInputIndex() + span.getLength();
  }

  /** Returns the level of a heading, and for any other leaf what it is in. */
  String kind() {
    return node instanceof Heading heading
        ? "h" + heading.getLevel()
        : node.getParent().getClass().getSimpleName();
  }

  /** Returns the HTML in it, if there is any. */
  Optional<String> html() {
    return node instanceof HtmlBlock block
        ? Optional.of(block.getLiteral())
        : MarkdownPage.all(node).stream()
            .filter(HtmlInline.class::isInstance)
            .map(tag -> ((HtmlInline) tag).getLiteral())
            .collect(Collectors.collectingAndThen(Collectors.joining(), Optional::of))
            .filter(tags -> !tags.isEmpty());
  }

  /**
   * Returns what a translation must keep: the blocks around it, and each inline element with those
   * around that, in no order. Emphasis and breaks count the same in HTML's spelling.
   */
  List<String> shape() {
    List<String> shape = new ArrayList<>();
    Deque<String> path = new ArrayDeque<>(List.of(""));
    MarkdownPage.children(node).forEach(child -> addShape(child, path, shape));
    Collections.sort(shape);
    for (Node outer = node; outer != null; outer = outer.getParent()) {
      shape.add(outer.getClass().getSimpleName());
    }
    return shape;
  }

  private static void addShape(Node inline, Deque<String> path, List<String> shape) {
    // At the start of a line a comment is covered, and so is no node.
    boolean isComment = inline instanceof HtmlInline html && html.getLiteral().startsWith("<!--");
    if (inline instanceof Text || inline instanceof SoftLineBreak || isComment) {
      return;
    }
    Matcher frame = FRAME.matcher(inline instanceof HtmlInline tag ? tag.getLiteral() : "");
    boolean isFrame = frame.matches();
    if (isFrame && !frame.group(1).isEmpty() && path.size() > 1) {
      path.pop();
      return;
    }
    path.push(path.element() + "/" + (isFrame ? frame.group(2) : label(inline)));
    shape.add(path.element());
    if (!isFrame) {
      int depth = path.size();
      MarkdownPage.children(inline).forEach(child -> addShape(child, path, shape));
      while (path.size() >= depth) {
        path.pop();
      }
    }
  }

  private static String label(Node inline) {
    if (inline instanceof Link link) {
      return "a " + link.getDestination() + (link.getFirstChild() == null ? " without text" : "");
    }
    if (inline instanceof Image image) {
      return "img " + image.getDestination();
    }
    if (inline instanceof Code code) {
      return "code " + code.getLiteral();
    }
    if (inline instanceof HtmlInline tag) {
      return TAG_NAME.matcher(tag.getLiteral()).results().findFirst().orElseThrow().group();
    }
    if (inline instanceof Delimited pair) {
      return MarkdownEscapes.elementOf(pair.getOpeningDelimiter());
    }
    return "<br";
  }
}
