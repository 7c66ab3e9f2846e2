package org.metataxis.formats.office;

import java.util.function.BiFunction;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Rewriting;

/**
 * Excel's workbooks. Only strings are changed, which a cell holds apart from its formula, so no
 * translation can become one.
 */
public final class Xlsx extends ArchiveFilter {
  static final String SHEETS = "xl/worksheets/[^/]+\\.xml";
  static final String TABLES = "xl/tables/[^/]+\\.xml";

  private static final String STRINGS = "(?i)xl/(sharedStrings|(comments/)?comments?\\d*)\\.xml";

  @Override
  void translate(Archive archive, SourceFile file, Rewriting rewriting) {
    archive.require("xl/workbook\\.xml", "Excel workbook");
    archive.refuseDoctypes(OPEN_XML_PARTS);
    SheetNames names = new SheetNames(archive);
    BiFunction<String, XmlElement, String> cells =
        (xml, root) -> new CellProse(xml, names, rewriting).translated(root, false);
    archive.editXml(STRINGS, cells);
    for (String sheet : archive.names(SHEETS)) {
      if (archive.text(sheet).contains("inlineStr")) {
        archive.editXmlPart(sheet, cells);
      }
    }
    archive.editXml(TABLES, names::withColumnsRenamed);
    DrawingProse.translate(
        archive, "xl/(drawings/drawing|charts/chart|diagrams/(data|drawing))\\d*\\.xml", rewriting);
  }
}
