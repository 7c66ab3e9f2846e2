package org.metataxis.formats.splice;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TableSeparator;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.okapi.Html;
import org.metataxis.language.unit.Rewriting;

/** CommonMark, with GitHub's tables, task lists, alerts and footnotes. */
public final class Markdown implements FormatFilter {
  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)\\A(---|\\+\\+\\+)\\h*\\R(?=[\\w#\"\\[]).*?\\R(?:\\1|\\.\\.\\.)\\h*(?:\\R|\\z)");

  /** A line of a paragraph that an extension of Markdown reads as no text. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?:\\[!\\w+]|(?::::|!!!|\\?\\?\\?).*|\\{[%{:].*}|\\[TOC])\\h*(?:\\R|\\z)");

  /** What starts a task, a footnote or a definition. */
  private static final Pattern LABEL =
      Pattern.compile("\\[[ xX]]\\h+|\\[\\^[^\\]\\s]+]:\\h*|:\\h+");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text();
    Matcher front = FRONT_MATTER.matcher(text);
    int start = front.lookingAt() ? front.end() : 0;
    String body = text.substring(start);
    Parser parser =
        Parser.builder()
            .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create()))
            .build();
    Pass pass = new Pass(body, rewriting, new Edits(body));
    pass.visit(parser.parse(body));
    return file.encode(text.substring(0, start) + pass.edits().apply());
  }

  private record Pass(String text, Rewriting rewriting, Edits edits) {
    void visit(Node block) {
      if (block instanceof Paragraph || block instanceof Heading || block instanceof TableCell) {
        List<Node> run = new ArrayList<>();
        for (Node inline : block.getChildren()) {
          if (inline instanceof SoftLineBreak && endsRun(run, inline.getNext())) {
            translate(run, block instanceof TableCell);
            run.clear();
          } else {
            run.add(inline);
          }
        }
        translate(run, block instanceof TableCell);
      } else if (block instanceof HtmlBlock && block.getAncestorOfType(BlockQuote.class) == null) {
        String html = text.substring(block.getStartOffset(), block.getEndOffset());
        edits.replace(block.getStartOffset(), block.getEndOffset(), Html.fragment(html, rewriting));
      } else if (!(block instanceof TableSeparator)) {
        block.getChildren().forEach(this::visit);
      }
    }

    private boolean endsRun(List<Node> run, @Nullable Node next) {
      return next == null
          || run.isEmpty()
          || at(DIRECTIVE, run.get(0)).lookingAt()
          || at(DIRECTIVE, next).lookingAt()
          || at(LABEL, next).lookingAt();
    }

    private Matcher at(Pattern pattern, Node node) {
      return pattern.matcher(text).region(node.getStartOffset(), text.length());
    }

    private void translate(List<Node> run, boolean inTable) {
      if (run.isEmpty() || at(DIRECTIVE, run.get(0)).lookingAt()) {
        return;
      }
      int end = run.get(run.size() - 1).getEndOffset();
      Matcher label = at(LABEL, run.get(0));
      int start = label.lookingAt() ? Math.min(label.end(), end) : run.get(0).getStartOffset();
      edits.replace(
          start, end, new MarkdownInline(text, rewriting, inTable).translate(run, start, end));
    }
  }
}
