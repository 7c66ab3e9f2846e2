package org.metataxis.language.terms.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/**
 * A glossary as a table or as TBX, which may be compressed.
 *
 * @param name what messages call it
 * @param sourceLanguage the code of the terms' language
 * @param targetLanguage the code of the translations' language
 * @param encoding the encoding of a file that is not evidently Unicode
 */
public record GlossaryFile(
    String name, String sourceLanguage, String targetLanguage, @Nullable Charset encoding) {
  private static final int START_BYTES = 1 << 16;

  /**
   * A term as the file has it.
   *
   * @param term the source text
   * @param translation its translation, or empty to keep it as it is
   * @param line where it stands, counted from 1
   * @param forbidden whether the translation is one to avoid
   */
  public record Entry(String term, String translation, long line, boolean forbidden) {
    /** Creates an entry whose translation is required. */
    public Entry(String term, String translation, long line) {
      this(term, translation, line, false);
    }
  }

  /** Returns the entries of the file at the path {@code name}. */
  public List<Entry> read(Progress progress) {
    return read(LineReader.bytesOf(Path.of(name)), progress);
  }

  /** Returns the entries of a stream, and closes it. */
  public List<Entry> read(InputStream raw, Progress progress) {
    try (raw;
        InputStream in = new BufferedInputStream(Compression.unpack(raw))) {
      in.mark(START_BYTES);
      byte[] start = in.readNBytes(START_BYTES);
      in.reset();
      if (start.length > 2 && start[0] == 'P' && start[1] == 'K' && start[2] == 3) {
        throw new BadInputException(name, "is a workbook or an archive. Save it as CSV in UTF-8");
      }
      XmlSource xml = new XmlSource(start, encoding);
      return xml.isXml()
          ? new TbxReader(XmlSource.parser(xml.decode(in)), this).read(progress)
          : new TermTable(LineReader.open(in, name, encoding), this).read(progress);
    } catch (XMLStreamException e) {
      throw XmlSource.malformed(name, 1, e);
    } catch (IOException e) {
      throw new BadInputException(name, "cannot be read, and may be damaged (" + e + ")");
    }
  }
}
