package org.metataxis.formats.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import org.metataxis.formats.prose.MaskedText;

/**
 * A parsed page.
 *
 * @param leaves the blocks that may hold text, in order
 * @param mdx whether it was read as MDX
 */
record MarkdownPage(MaskedText text, List<Leaf> leaves, boolean mdx) {
  private static final int DEEPEST = 100;
  private static final Pattern COMPONENT =
      Pattern.compile("\\s*+(?:<[A-Z][a-z][\\w.]*+[^<>]*=\\{|<Tab(?:s|Item)\\b|\\{/\\*)");

  /**
   * Parses a page twice: to find its code, and then with the sites' syntax outside of that covered.
   */
  static MarkdownPage parse(String body, boolean named) {
    Node plain = parser(named).parse(body);
    if (!named && showsMdx(plain, body)) {
      return parse(body, true);
    }
    BitSet code = new BitSet();
    for (Node node : all(plain)) {
      if ((node instanceof Code
              || node instanceof FencedCodeBlock
              || node instanceof IndentedCodeBlock)
          && !node.getSourceSpans().isEmpty()) {
        code.set(Leaf.startOf(node), Leaf.endOf(node));
      }
    }
    MaskedText text = new MaskedText(body);
    SiteSyntax.cover(text, code, named);
    all(plain).stream()
        .filter(HtmlBlock.class::isInstance)
        .forEach(
            block ->
                SiteSyntax.coverInlineTagBeforeMarkdown(
                    text, Leaf.startOf(block), Leaf.endOf(block)));
    String masked = text.masked();
    Node document = masked.equals(body) ? plain : parser(named).parse(masked);
    return new MarkdownPage(
        text, all(document).stream().flatMap(node -> Leaf.of(node).stream()).toList(), named);
  }

  /** Docusaurus reads a file as MDX although its name ends in .md. */
  private static boolean showsMdx(Node document, String body) {
    return all(document).stream()
        .filter(
            node ->
                (node instanceof HtmlBlock || node instanceof Paragraph)
                    && !node.getSourceSpans().isEmpty())
        .anyMatch(
            node ->
                Stream.of(COMPONENT, Jsx.MODULE)
                    .anyMatch(
                        sign ->
                            sign.matcher(body)
                                .region(Leaf.startOf(node), Leaf.endOf(node))
                                .lookingAt()));
  }

  private static Parser parser(boolean mdx) {
    Set<Class<? extends Block>> blocks =
        new LinkedHashSet<>(
            List.of(
                BlockQuote.class,
                Heading.class,
                FencedCodeBlock.class,
                HtmlBlock.class,
                ThematicBreak.class,
                ListBlock.class,
                IndentedCodeBlock.class));
    blocks.removeAll(mdx ? List.of(HtmlBlock.class, IndentedCodeBlock.class) : List.of());
    return Parser.builder()
        .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create()))
        .enabledBlockTypes(blocks)
        .customBlockParserFactory(new SiteBlocks(mdx))
        .linkProcessor(MarkdownPage::definedElsewhere)
        .linkProcessor(MarkdownPage::labelledOnNextLine)
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
        .maxOpenBlockParsers(DEEPEST)
        .maxInlineNesting(DEEPEST)
        .build();
  }

  /** A site may define the label of {@code [some words][label]} in another file. */
  private static @Nullable LinkResult definedElsewhere(
      LinkInfo link, Scanner scanner, InlineParserContext context) {
    String label = link.label();
    boolean undefined =
        link.destination() == null
            && link.marker() == null
            && label != null
            && label.matches("[\\w./ -]{2,}")
            && context.getDefinition(LinkReferenceDefinition.class, label) == null;
    return undefined && scanner.peek() != '[' && scanner.peek() != '(' && scanner.peek() != ']'
        ? LinkResult.wrapTextIn(new Link("", null), scanner.position())
        : LinkResult.none();
  }

  /**
   * The first Markdown, which MkDocs follows, lets a line end between {@code [words]} and {@code
   * [label]}.
   */
  private static @Nullable LinkResult labelledOnNextLine(
      LinkInfo link, Scanner scanner, InlineParserContext context) {
    if (link.destination() != null
        || link.label() != null
        || link.marker() != null
        || context.getDefinition(LinkReferenceDefinition.class, link.text(scanner)) != null
        || !scanner.next('\n')
        || !scanner.next('[')) {
      return LinkResult.none();
    }
    Position start = scanner.position();
    scanner.find(']');
    LinkReferenceDefinition target =
        context.getDefinition(
            LinkReferenceDefinition.class,
            scanner.getSource(start, scanner.position()).getContent());
    return target != null && scanner.next(']') && scanner.peek() != '[' && scanner.peek() != '('
        ? LinkResult.wrapTextIn(new Link(target.getDestination(), null), scanner.position())
        : LinkResult.none();
  }

  /** Returns the nodes directly in one. */
  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** Returns a node and all that are in it, in order. */
  static List<Node> all(Node root) {
    List<Node> all = new ArrayList<>();
    collect(root, all);
    return all;
  }

  private static void collect(Node node, List<Node> all) {
    all.add(node);
    children(node).forEach(child -> collect(child, all));
  }
}
