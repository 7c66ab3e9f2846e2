package org.metataxis.formats.markdown;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.html.HtmlNames;
import org.metataxis.formats.prose.MaskedText;
import org.metataxis.formats.prose.Templates;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/** Covers the inline syntax that sites add, so that CommonMark's parser does not see it. */
final class SiteSyntax {
  /** The key of an attribute list, which belongs to the element before it. */
  static final String ATTRIBUTES = "attributes";

  private static final String UNESCAPED = "(?<!\\\\)";
  private static final String IN_PARAGRAPH = "(?!\\n\\h*+\\r?\\n)[^`]";

  private static final Pattern FORMULA =
      either(
          "\\$\\$(?:(?!\\$\\$)" + IN_PARAGRAPH + "){1,4000}+\\$\\$",
          "\\$(?=[^\\s\\d$])[^$`\\r\\n]{1,300}+(?<=\\S)\\$(?!\\w)",
          "\\\\\\((?=[^\\r\\n)]{0,300}[\\\\^=_][^)])(?:(?!\\\\\\))[^`\\r\\n]){1,300}+\\\\\\)",
          "(?<!\\S)\\\\\\[\\h*+\\R(?:(?!\\\\])" + IN_PARAGRAPH + "){2,4000}+(?<=\\S\\s{1,20})\\\\]",
          "\\\\begin\\{(\\w+\\*?)}(?:(?!\\\\end\\{\\1})"
              + IN_PARAGRAPH
              + "){1,4000}+\\\\end\\{\\1}");

  /** Keys, icons and emoji, links of a wiki, and an editor's marks. */
  private static final Pattern WORD =
      either(
          "(?<![\\w+])\\+\\+(?:[\\w-]++|\"[^\"\\r\\n]++\")(?:\\+(?:[\\w-]++|\"[^\"\\r\\n]++\")){0,9}\\+\\+",
          "(?<![\\p{L}\\d/]):(?:[a-z][a-z\\d_+-]{0,80}+|[+-]1|100):(?![\\p{L}\\d/])",
          "(?<![\\p{L}\\d]):[a-z]++(?:-[a-z\\d]++){1,9}+:",
          "\\[\\[[^\\[\\]`\\r\\n]{1,200}+]](?![(\\[])",
          "\\{(?:\\+\\+|--|~~|==|>>)[^{}`]{1,500}(?:\\+\\+|--|~~|==|<<)}");

  private static final Pattern ATTRIBUTE_LIST =
      either("\\{(?::|\\h*+(?:[#.][\\w-]|[\\w-]++=[^=])|(?<=[)\\]]\\{)\\h)[^{}`\\r\\n]{0,1000}+}");
  private static final Pattern FOOTNOTE =
      either("(?<=[^\\s>])\\[\\^[^\\]\\s]{1,200}+]", "\\[\\^[^\\]\\s]{1,200}+](?!:)");
  private static final Pattern HIGHLIGHT =
      either("(?<![\\w=^])(==|\\^\\^)(?=[^\\s=^])[^=^`\\r\\n]{1,500}+(?<=\\S)\\1(?![\\w=^])");

  /** The files that a line of scissors includes. */
  private static final Pattern SNIPPETS =
      Pattern.compile("(?m)--8<--\\R(?:\\h*+[^\\s-]\\S*+\\R){1,100}+\\h*+--8<--$");

  private static final Pattern BLOCK_TAG =
      Pattern.compile("<(/?)([a-z][a-z\\d]*+)([^<>]{0,2000}+)>");
  private static final Pattern MARKDOWN_SIGN = Pattern.compile("\\*\\*\\w|\\s__\\w|\\w]\\(");
  private static final Pattern COMMENT_BEFORE_MARKDOWN =
      Pattern.compile("(<!--.{0,2000}?-->)(?=(?:(?!<!--).){0,2000}?(?:[\\[`]|\\*\\*\\w|\\s__\\w))");
  private static final Pattern HOLDS_MARKDOWN = Pattern.compile("\\smarkdown(?![\\w-]|=[\"']?0)");

  private final MaskedText text;
  private final BitSet code;

  private SiteSyntax(MaskedText text, BitSet code) {
    this.text = text;
    this.code = code;
  }

  private static Pattern either(String... alternatives) {
    return Pattern.compile(UNESCAPED + "(?:" + String.join("|", alternatives) + ")");
  }

  /**
   * Covers all of it.
   *
   * @param code the characters of code, in which there is none
   */
  static void cover(MaskedText text, BitSet code, boolean mdx) {
    SiteSyntax syntax = new SiteSyntax(text, code);
    if (mdx) {
      Jsx.cover(text, code, FORMULA);
    } else {
      Templates.cover(text, code::get);
      syntax.coverTagsAroundMarkdown();
    }
    syntax.each(FORMULA, found -> text.coverWord(found.start(), found.end()));

    syntax.each(SNIPPETS, found -> text.cover(found.start(), UnitBoundary.of(found.group())));
    syntax.each(WORD, found -> text.coverWord(found.start(), found.end()));
    syntax.each(
        ATTRIBUTE_LIST,
        found -> text.cover(found.start(), Piece.tag(PieceRole.POINT, found.group(), ATTRIBUTES)));
    syntax.each(
        FOOTNOTE,
        found -> text.cover(found.start(), Piece.tag(PieceRole.POINT, found.group(), "")));
    syntax.each(HIGHLIGHT, syntax::coverPair);
    // The parser takes the backslash out of a cell, which would shift all offsets after it.
    String original = text.original();
    for (int at = original.indexOf("\\|"); at >= 0; at = original.indexOf("\\|", at + 2)) {
      if (!text.isCovered(at)) {
        text.overwrite(at + 1, at + 2, MaskedText.WORD);
      }
    }
  }

  /** To many generators, an inline tag or a comment before Markdown starts no block of HTML. */
  static void coverInlineTagBeforeMarkdown(MaskedText text, int start, int end) {
    String block = text.original().substring(start, end);
    Matcher comment =
        COMMENT_BEFORE_MARKDOWN.matcher(block).region(block.indexOf('<'), block.length());
    if (comment.lookingAt()) {
      text.cover(start + comment.start(), Piece.tag(PieceRole.POINT, comment.group(), ""));
    }
    Matcher tag = BLOCK_TAG.matcher(block).region(block.indexOf('<'), block.length());
    if (tag.lookingAt()
        && HtmlNames.isInline(tag.group(2))
        && MARKDOWN_SIGN.matcher(block).find()) {
      Piece piece = HtmlTags.of(tag.group(), Piece.MARKUP);
      if (piece.role() == PieceRole.OPEN) {
        text.cover(start + tag.start(), piece);
      }
    }
  }

  private void each(Pattern pattern, Consumer<MatchResult> action) {
    pattern
        .matcher(text.original())
        .results()
        .filter(found -> !code.get(found.start()))
        .forEach(action);
  }

  private void coverPair(MatchResult found) {
    String mark = found.group(1);
    text.cover(found.start(), Piece.tag(PieceRole.OPEN, mark, mark));
    text.cover(found.end() - mark.length(), Piece.tag(PieceRole.CLOSE, mark, mark));
  }

  /** With the attribute {@code markdown}, an element starts no block of HTML. */
  private void coverTagsAroundMarkdown() {
    Map<String, Deque<Boolean>> open = new HashMap<>();
    each(
        BLOCK_TAG,
        tag -> {
          Deque<Boolean> same = open.computeIfAbsent(tag.group(2), name -> new ArrayDeque<>());
          boolean opens = tag.group(1).isEmpty();
          if (opens) {
            same.push(
                !HtmlNames.isInline(tag.group(2))
                    && HOLDS_MARKDOWN.matcher(tag.group(3)).find()
                    && HtmlTags.of(tag.group(), Piece.MARKUP).role() == PieceRole.OPEN);
          }
          if (!same.isEmpty() && (opens ? same.element() : same.pop())) {
            text.cover(tag.start(), UnitBoundary.of(tag.group()));
          }
        });
  }
}
