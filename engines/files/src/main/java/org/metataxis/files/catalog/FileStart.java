package org.metataxis.files.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metataxis.base.lines.Compression;

/** The first characters of a file, by which its format is told from others with the same ending. */
public final class FileStart {
  private static final int LENGTH = 1 << 16;

  private FileStart() {}

  /** Returns those of a file; nothing for a pipe, or where the reader that follows will fail. */
  public static String of(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    } catch (IOException e) {
      return "";
    }
  }

  /** Returns those of a stream, which may be compressed. */
  public static String of(InputStream in) {
    try {
      return ascii(Compression.unpack(in).readNBytes(LENGTH));
    } catch (IOException e) {
      return "";
    }
  }

  /** Returns the characters of ASCII, which are the same in any usual encoding. */
  public static String ascii(byte[] start) {
    StringBuilder text = new StringBuilder(start.length);
    for (byte next : start) {
      if (next > 0) {
        text.append((char) next);
      }
    }
    return text.toString();
  }
}
