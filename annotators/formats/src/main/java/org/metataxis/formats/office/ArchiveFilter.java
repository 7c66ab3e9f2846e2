package org.metataxis.formats.office;

import java.io.IOException;
import java.io.OutputStream;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.file.StreamingFilter;
import org.metataxis.language.unit.Rewriting;

/** A format whose files are archives. */
abstract class ArchiveFilter implements StreamingFilter {
  /** The parts of Open XML that hold markup of its own. */
  static final String OPEN_XML_PARTS = "(?!customXml/item\\d).*\\.(xml|rels)";

  /** Changes the parts that hold text. */
  abstract void translate(Archive archive, SourceFile file, Rewriting rewriting);

  @Override
  public final void rewrite(SourceFile file, Rewriting rewriting, OutputStream out)
      throws IOException {
    try (Archive archive = Archive.open(file)) {
      translate(archive, file, rewriting);
      String language = new LanguageMark(rewriting.language()).tag();
      archive.edit(
          "meta\\.xml|docProps/core\\.xml",
          xml -> xml.replaceAll("(<dc:language>)[^<]*", "$1" + language));
      archive.writeTo(out);
    }
  }
}
