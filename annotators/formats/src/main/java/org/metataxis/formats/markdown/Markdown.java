package org.metataxis.formats.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.SourceSpan;
import org.metataxis.files.xml.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.html.HtmlProse;
import org.metataxis.formats.html.KeptElement;
import org.metataxis.formats.prose.FrontMatter;
import org.metataxis.formats.prose.MaskedText;
import org.metataxis.language.unit.Rewriting;

/**
 * Markdown, whose translation is spliced into the original text.
 *
 * @param mdx whether the file's name says that it is MDX; otherwise its content decides
 */
public record Markdown(boolean mdx) implements FormatFilter {
  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text();
    int start = FrontMatter.end(text);
    MarkdownPage page = MarkdownPage.parse(text.substring(start), mdx);
    KeptElement kept = new KeptElement(file::isOtherLanguage);
    List<Draft> drafts = new ArrayList<>();
    for (Leaf leaf : page.leaves()) {
      boolean translates = !kept.isOpen();
      leaf.html()
          .filter(any -> kept.isOpen() || leaf.node() instanceof HtmlBlock)
          .ifPresent(kept::pass);
      if (translates) {
        rewriting.enterBlock(leaf.kind());
        drafts.add(new Draft(leaf, spellings(leaf, page, file, rewriting)));
      }
    }
    Proofreading.settle(drafts, page);
    for (Draft draft : drafts) {
      if (!draft.hasTranslation()) {
        rewriting.warn(
            "the text in line "
                + SourceFile.lineAt(text, start + draft.leaf.start())
                + " is left untranslated, because its translation would change the page's structure");
      }
    }
    Edits edits = Draft.edits(drafts, page);
    HeadingAnchors.add(drafts, page, rewriting.linkedFragments(), edits);
    return file.encode(text.substring(0, start) + edits.apply());
  }

  private static List<String> spellings(
      Leaf leaf, MarkdownPage page, SourceFile file, Rewriting rewriting) {
    if (!(leaf.node() instanceof HtmlBlock)) {
      return new MarkdownInline(page, rewriting, leaf.node() instanceof TableCell)
          .spellings(leaf.node(), leaf.start(), leaf.end());
    }
    MaskedText html = page.text().part(leaf.start(), leaf.end());
    // Between its lines stand the marks of the quotation or the list that it is in.
    List<SourceSpan> lines = leaf.node().getSourceSpans();
    for (int line = 1; line < lines.size(); line++) {
      html.overwrite(
          Leaf.endOf(lines.get(line - 1)) - leaf.start(),
          lines.get(line).getInputIndex() - leaf.start(),
          '\n');
    }
    return List.of(HtmlProse.translate(html, file, rewriting));
  }
}
