package org.metataxis.core.bitext;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.input.Compression;
import org.metataxis.core.input.LineReader;
import org.metataxis.core.input.XmlSource;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/**
 * A file that holds both languages of a corpus.
 *
 * @param columns a table's source and target column, counted from 1; empty to have them found
 */
public record BitextFile(
    Path file, String sourceLanguage, String targetLanguage, List<Integer> columns) {
  private static final int START_BYTES = 1 << 16;

  /**
   * Starts a pass over the corpus.
   *
   * @param encoding the encoding of a file that is not evidently Unicode
   * @param progress hears how a table was understood, and of rows that were left out
   */
  public TextPairReader open(@Nullable Charset encoding, Progress progress) {
    InputStream raw = LineReader.bytesOf(file);
    try {
      InputStream in = new BufferedInputStream(Compression.unpack(raw));
      in.mark(START_BYTES);
      byte[] start = in.readNBytes(START_BYTES);
      in.reset();
      XmlSource xml = new XmlSource(start, encoding);
      return xml.isXml()
          ? new TmxReader(xml.decode(in), this)
          : new TableReader(LineReader.open(in, file.toString(), encoding), this, progress);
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
}
