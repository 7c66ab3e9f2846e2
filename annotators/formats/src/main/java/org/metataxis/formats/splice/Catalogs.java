package org.metataxis.formats.splice;

import java.nio.charset.Charset;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.catalog.Catalog;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.CatalogTranslation;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.prose.XmlContent;
import org.metataxis.language.unit.Rewriting;

/** The catalogs of a format other than gettext's and XLIFF. */
public record Catalogs(CatalogFormat format) implements FormatFilter {
  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    Charset legacy = file.encoding() == null ? format.encodingOf(file.bytes()) : null;
    SourceFile decoded =
        legacy == null
            ? file
            : new SourceFile(file.name(), file.content(), legacy, file.language());
    String text = format.isXml() ? decoded.text(XmlContent.ENCODING) : decoded.text();
    // A program that reads ISO 8859-1 understands escapes, and so does one that reads UTF-8.
    Catalog catalog = format.read(text, file.name(), legacy != null || file.isAscii());
    if (file.isOtherLanguage(catalog.sourceLanguage())) {
      throw new BadInputException(
          file.name(),
          "is in %s, but the model translates from %s. Translate the catalog for %2$s"
              .formatted(catalog.sourceLanguage(), file.language()));
    }
    new LanguageMark(rewriting.language()).requireNoOther(catalog.targetLanguage(), file.name());
    String written = new CatalogTranslation(catalog, rewriting).written();
    return legacy != null ? written.getBytes(legacy) : file.encode(written);
  }
}
