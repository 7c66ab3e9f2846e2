package org.metataxis.base.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** Packs and unpacks gzip and xz, which are recognised by their first bytes. */
public final class Compression {
  private static final byte[] GZIP = {0x1f, (byte) 0x8b};
  private static final byte[] XZ = {(byte) 0xfd, '7', 'z', 'X', 'Z', 0};
  private static final int XZ_MEMORY_KIB = 1 << 18;
  private static final int XZ_PRESET = 3;

  private Compression() {}

  /** Returns the content of a stream, packed or not. */
  public static InputStream unpack(InputStream raw) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(raw, XZ.length) {
          // GZIPInputStream looks for a further member only if this is positive, pipes included.
          @Override
          public int available() {
            return 1;
          }
        };
    if (startsWith(in, GZIP)) {
      return new GZIPInputStream(in, 1 << 16);
    }
    if (startsWith(in, XZ)) {
      return new XZInputStream(in, XZ_MEMORY_KIB);
    }
    return in;
  }

  /** Tells whether the first bytes of a file show it to be packed. */
  public static boolean isPacked(byte[] start) {
    return Stream.of(GZIP, XZ)
        .anyMatch(magic -> Arrays.equals(magic, Arrays.copyOf(start, magic.length)));
  }

  /** Returns a stream that packs as the ending of a file's name says, if it says so. */
  public static OutputStream pack(OutputStream out, String name) throws IOException {
    if (name.endsWith(".xz")) {
      return new XZOutputStream(out, new LZMA2Options(XZ_PRESET));
    }
    return name.endsWith(".gz") ? new GZIPOutputStream(out, 1 << 16) : out;
  }

  /**
   * Tells whether a stream starts with some bytes. It reads no further than the first that differs.
   */
  private static boolean startsWith(PushbackInputStream in, byte[] magic) throws IOException {
    for (int matched = 0; matched < magic.length; matched++) {
      int next = in.read();
      if (next != (magic[matched] & 0xff)) {
        if (next >= 0) {
          in.unread(next);
        }
        in.unread(magic, 0, matched);
        return false;
      }
    }
    in.unread(magic);
    return true;
  }
}
