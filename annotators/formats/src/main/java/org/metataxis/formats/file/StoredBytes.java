package org.metataxis.formats.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.metataxis.core.text.BadInputException;

/** The bytes of a file. Those of a large one lie in a mapped temporary file, and take no heap. */
public final class StoredBytes {
  /** The size of the largest file, in bytes. */
  private static final int LARGEST = 256 << 20;

  private static final int LARGEST_IN_HEAP = 4 << 20;
  private static final int CHUNK = 1 << 16;

  private final ByteBuffer bytes;

  private StoredBytes(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Takes bytes that are in memory. */
  public static StoredBytes of(byte[] bytes) {
    return new StoredBytes(ByteBuffer.wrap(bytes));
  }

  /** Reads a stream to its end. */
  public static StoredBytes read(InputStream in, String name) throws IOException {
    byte[] chunk = in.readNBytes(LARGEST_IN_HEAP);
    if (chunk.length < LARGEST_IN_HEAP) {
      return of(chunk);
    }
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("metataxis-", ".document"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      OutputStream out = Channels.newOutputStream(file);
      for (; chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
        checkSize(file.size() + chunk.length, name);
        out.write(chunk);
      }
      return new StoredBytes(file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()));
    }
  }

  /** Refuses a file that is too large. */
  public static void checkSize(long size, String name) {
    if (size > LARGEST) {
      throw new BadInputException(name, "is larger than " + (LARGEST >> 20) + " MiB. Split it");
    }
  }

  /** Returns their number. */
  public int size() {
    return bytes.limit();
  }

  /** Returns one of them. */
  public byte at(int offset) {
    return bytes.get(offset);
  }

  /** Returns the first of them, or all if there are fewer. */
  public byte[] first(int most) {
    byte[] first = new byte[Math.min(most, size())];
    bytes.get(0, first);
    return first;
  }

  /** Writes a stretch of them. */
  public void copy(int from, int to, OutputStream out) throws IOException {
    byte[] chunk = new byte[Math.min(CHUNK, to - from)];
    for (int at = from; at < to; at += chunk.length) {
      int length = Math.min(chunk.length, to - at);
      bytes.get(at, chunk, 0, length);
      out.write(chunk, 0, length);
    }
  }
}
