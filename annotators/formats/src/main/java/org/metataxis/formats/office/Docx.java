package org.metataxis.formats.office;

import java.util.List;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Rewriting;

/** Word's documents. */
public final class Docx extends ArchiveFilter {
  static final String MAIN = "word/document\\d*\\.xml";
  static final String STYLES = "word/styles\\w*\\.xml";

  private static final String BESIDE =
      "word/((header|footer|footnotes|endnotes|comments)\\d*|glossary/document)\\.xml";
  private static final String DRAWINGS = "word/(charts/chart|diagrams/(data|drawing))\\d*\\.xml";

  @Override
  void translate(Archive archive, SourceFile file, Rewriting rewriting) {
    archive.require(MAIN, "Word document");
    archive.refuseDoctypes(OPEN_XML_PARTS);
    LanguageMark target = new LanguageMark(rewriting.language());
    WordLanguages languages = new WordLanguages(archive, file, target);
    for (String parts : List.of(MAIN, BESIDE)) {
      archive.editXml(
          parts,
          (xml, root) ->
              languages.markedRuns(
                  new WordProse(xml, root.prefix(), languages::isThird, rewriting)
                      .translated(root, false)));
    }
    DrawingProse.translate(archive, DRAWINGS, rewriting);
    archive.edit(STYLES + "|word/settings\\.xml", languages::markedStyles);
    if (target.isRightToLeft()) {
      archive.editXml(MAIN + "|" + BESIDE, WordDirection::rightToLeft);
    } else if (new LanguageMark(file.language()).isRightToLeft()) {
      archive.edit(MAIN + "|" + BESIDE + "|" + STYLES, WordDirection::leftToRight);
    }
  }
}
