package org.metataxis.formats.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import org.metataxis.formats.prose.MaskedText;

/**
 * The blocks that sites add to CommonMark: admonitions, tabs, footnotes, definitions, and lines
 * that are all syntax.
 *
 * @param mdx whether indentation means nothing
 */
record SiteBlocks(boolean mdx) implements BlockParserFactory {
  private static final int INDENT = 4;

  /** What starts a block whose further lines are indented. */
  private static final Pattern ADMONITION =
      Pattern.compile(
          "(?:(?:!!!|\\?\\?\\?\\+?)\\h*+(?=[\\w\"])|===[!+]*+\\h++(?=\"))[^\"]*+(?:\"(?<title>.*)\")?.*");

  private static final Pattern LABEL = Pattern.compile("\\[\\^[^\\]\\s]++]:\\h*+|:\\h++(?=\\S)");

  private static final List<Pattern> LINES =
      Stream.of(
              ":{3,}+\\h*+[\\w-]++\\[(?<title>.*)].*",
              ":{3,}+\\h*+[\\w-]++\\h++(?![\\w-]++=\")(?<title>[^" + MaskedText.SILENT + "{].*)",
              "/{3,}+\\h*+[\\w-]++\\h*+\\|\\h*+(?<title>.*)",
              "\\[!\\w++][+-]?(?![(\\[:])\\h*+(?<title>.*)",
              // Labels and inclusions of MyST, DocFX, VitePress and MkDocs.
              "(?:\\([\\w.:/-]++\\)=|\\[![\\w-]++\\h*+\\[.*\\)]|<<<\\h++[@.].*|\\{!.*!})\\h*+(?<title>)",
              "(?<title>" + MaskedText.SILENT + "[\\h" + MaskedText.SILENT + "]*+)",
              "(?::{3,}+.*|/{3,}+(?:\\h.*)?|-+8<-+.*|\\*\\[[^\\]]++]:.*|\\[TOC]\\h*+)(?<title>)")
          .map(Pattern::compile)
          .toList();

  /** The text in a block's first line. */
  static final class Title extends CustomBlock {}

  /** A block that a site adds. */
  private static final class Added extends CustomBlock {}

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    SourceLine whole = state.getLine();
    int length = whole.getContent().length();
    SourceLine line = whole.substring(state.getNextNonSpaceIndex(), length);
    CharSequence content = line.getContent();
    boolean inParagraph = state.getActiveBlockParser().getBlock() instanceof Paragraph;
    int indent = state.getIndent();
    if (indent >= INDENT) {
      return mdx
              && (!inParagraph
                  || content
                      .toString()
                      .matches("(```|~~~|[-*+] |1\\. ).*|[ " + MaskedText.SILENT + "]+"))
          ? BlockStart.of(new Indented(indent, SourceLines.empty()))
              .atColumn(state.getColumn() + indent)
          : BlockStart.none();
    }
    Matcher admonition = ADMONITION.matcher(content);
    if (admonition.matches()) {
      return BlockStart.of(new Indented(indent + INDENT, title(admonition, line))).atIndex(length);
    }
    Matcher label = LABEL.matcher(content);
    if (label.lookingAt()) {
      return BlockStart.of(new Indented(indent + INDENT, SourceLines.empty()))
          .atIndex(state.getNextNonSpaceIndex() + label.end());
    }
    for (Pattern pattern : LINES) {
      Matcher found = pattern.matcher(content);
      if (found.matches()) {
        return BlockStart.of(new Line(title(found, line))).atIndex(length);
      }
    }
    return BlockStart.none();
  }

  private static SourceLines title(Matcher found, SourceLine line) {
    String title = found.group("title");
    return title == null || title.isBlank()
        ? SourceLines.empty()
        : SourceLines.of(line.substring(found.start("title"), found.end("title")));
  }

  /** A block of one line. */
  private static class Line extends AbstractBlockParser {
    private final Block block = new Added();
    private final SourceLines title;

    Line(SourceLines title) {
      this.title = title;
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      return BlockContinue.none();
    }

    @Override
    public void parseInlines(InlineParser parser) {
      if (!title.isEmpty()) {
        Title node = new Title();
        parser.parse(title, node);
        block.prependChild(node);
      }
    }
  }

  /** A block that holds the indented blocks after its first line. */
  private static final class Indented extends Line {
    private final int width;

    Indented(int width, SourceLines title) {
      super(title);
      this.width = width;
    }

    @Override
    public boolean isContainer() {
      return true;
    }

    @Override
    public boolean canContain(Block child) {
      return true;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      if (state.isBlank()) {
        return BlockContinue.atIndex(state.getNextNonSpaceIndex());
      }
      // Code that is indented less than its fence is still code.
      boolean inCode = state.getActiveBlockParser().getBlock() instanceof FencedCodeBlock;
      return state.getIndent() >= INDENT || inCode
          ? BlockContinue.atColumn(state.getColumn() + Math.min(state.getIndent(), width))
          : BlockContinue.none();
    }
  }
}
