package org.metataxis.files.corpus.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.catalog.Catalog;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.FileStart;

/**
 * A file that holds both languages of a corpus.
 *
 * @param columns a table's source and target column, counted from 1; empty to have them found
 * @param found whether it was found in a folder, and not named by the user
 */
record BitextFile(
    Path file, String sourceLanguage, String targetLanguage, List<Integer> columns, boolean found) {
  private static final int START_BYTES = 1 << 16;

  /**
   * Starts a pass over the corpus.
   *
   * @param encoding the encoding of a file that is not evidently Unicode
   * @param progress hears how a table was understood, and of rows that were left out
   * @return null for a file of a folder that is no corpus
   */
  @Nullable TextPairReader open(@Nullable Charset encoding, CorpusTally tally, Progress progress) {
    InputStream raw = LineReader.bytesOf(file);
    try {
      InputStream in = new BufferedInputStream(Compression.unpack(raw));
      in.mark(START_BYTES);
      byte[] start = in.readNBytes(START_BYTES);
      in.reset();
      CatalogFormat bilingual =
          CatalogFormat.named(file.toString())
              .filter(
                  one ->
                      one.isBilingual() && one.fits(file.toString(), FileStart.ascii(start), found))
              .orElse(null);
      if (bilingual != null) {
        Catalog catalog = CatalogEntries.read(bilingual, in, file, encoding);
        return new EntryReader(CatalogEntries.of(this, catalog), this, tally);
      }
      requireBothLanguages(start);
      XmlSource xml = new XmlSource(start, encoding);
      BitextFormat format = BitextFormat.of(start, xml, file);
      if (found && !format.isCorpus(start, file)) {
        in.close();
        return null;
      }
      return switch (format) {
        case MO -> new EntryReader(new MoEntries(in, this, encoding), this, tally);
        case PO -> new EntryReader(catalog(in, start, encoding), this, tally);
        case XML -> xml(xml.decode(in), tally);
        case TABLE -> table(in, encoding, progress);
      };
    } catch (IOException | RuntimeException e) {
      try {
        raw.close();
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw e instanceof RuntimeException unchecked
          ? unchecked
          : new BadInputException(file, "cannot be read, and may be damaged (" + e + ")");
    }
  }

  private void requireBothLanguages(byte[] start) {
    String name = file.toString();
    if (!found
        && CatalogFormat.named(name)
            .filter(one -> one.fits(name, FileStart.ascii(start), false))
            .isPresent()) {
      throw new BadInputException(
          file,
          "is a catalog in one language. Give it as the source, and its translation as the target");
    }
  }

  private Entries catalog(InputStream in, byte[] start, @Nullable Charset encoding) {
    Charset charset = CatalogHeader.charset(FileStart.ascii(start), this, encoding);
    return new PoEntries(LineReader.open(in, file.toString(), charset), this, charset);
  }

  private TextPairReader xml(Reader text, CorpusTally tally) {
    XMLStreamReader xml;
    try {
      xml = XmlSource.parser(text);
    } catch (XMLStreamException e) {
      throw XmlSource.malformed(file, 1, e);
    }
    return switch (xml.getLocalName()) {
      case "tmx" -> new TmxReader(xml, text, this, tally);
      case "xliff" -> new EntryReader(new XliffEntries(xml, text, file), this, tally);
      default ->
          throw new BadInputException(
              file, "is XML with the root <" + xml.getLocalName() + ">. Export it as TMX or XLIFF");
    };
  }

  private TextPairReader table(InputStream in, @Nullable Charset encoding, Progress progress) {
    if (BitextFormat.endsIn(file, "g?mo|xlf|xliff")) {
      throw new BadInputException(
          file, "does not start as its name promises, and may be damaged. Copy or export it again");
    }
    return new TableReader(LineReader.open(in, file.toString(), encoding), this, progress);
  }
}
