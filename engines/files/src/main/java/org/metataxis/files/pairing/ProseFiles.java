package org.metataxis.files.pairing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.reading.sentences.SentenceSplitter;

/** Reads documents as blocks: plain text by itself, and the formats of any {@link BlockReader}. */
public final class ProseFiles {
  private static final Pattern PLAIN = Pattern.compile("(?i)\\.te?xt(\\.gz|\\.xz)?$");

  private final List<BlockReader> readers =
      ServiceLoader.load(BlockReader.class, BlockReader.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  /** Tells whether a file's name says that it is a document with markup. */
  public boolean hasStructure(Path file) {
    return readerOf(file).isPresent();
  }

  /** Tells whether a file's name says that it is a document, with markup or without. */
  public boolean isProse(Path file) {
    return hasStructure(file) || PLAIN.matcher(file.toString()).find();
  }

  /**
   * Returns the blocks of a file. One in no known format is running text.
   *
   * @throws BadInputException if it cannot be read
   */
  public List<TextBlock> read(Path file, String language, @Nullable Charset encoding) {
    BlockReader reader = readerOf(file).orElse(null);
    if (reader == null) {
      return paragraphs(file, encoding);
    }
    try (InputStream in = LineReader.bytesOf(file)) {
      return reader.blocks(Compression.unpack(in), file.toString(), language, encoding);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file, "cannot be read, and may be damaged (" + e + ")");
    }
  }

  private Optional<BlockReader> readerOf(Path file) {
    return readers.stream().filter(reader -> reader.isProse(file.toString())).findFirst();
  }

  private static List<TextBlock> paragraphs(Path file, @Nullable Charset encoding) {
    StringBuilder all = new StringBuilder();
    try (LineReader lines = LineReader.open(file, encoding)) {
      FileKind kind = FileKind.of(lines);
      if (kind != FileKind.PLAIN) {
        throw new BadInputException(file, "is " + kind + ", but a document is needed here");
      }
      for (String line = lines.next(); line != null; line = lines.next()) {
        all.append(line).append('\n');
      }
    }
    String text = all.toString();
    return SentenceSplitter.paragraphs(text).stream()
        .map(span -> new MarkedText(text.substring(span.start(), span.end()), List.of(), List.of()))
        .map(paragraph -> new TextBlock("", paragraph))
        .toList();
  }
}
