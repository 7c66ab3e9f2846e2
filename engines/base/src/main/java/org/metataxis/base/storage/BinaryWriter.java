package org.metataxis.base.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** Writes a file that {@link MappedFile} reads. */
public final class BinaryWriter implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long flushed;

  /** Creates or replaces a file. The kind is a name of up to 12 ASCII characters. */
  public BinaryWriter(Path file, String kind) {
    this.file = file;
    try {
      channel =
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING);
    } catch (IOException e) {
      throw failure(e);
    }
    buffer.put(MappedFile.header(kind));
  }

  /** Returns the position that the next value will have. */
  public long position() {
    return flushed + buffer.position() - MappedFile.HEADER_BYTES;
  }

  /** Writes four bytes. */
  public void putInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  /** Writes the length of an array and then its values, in four bytes each. */
  public void putInts(int[] values) {
    putInt(values.length);
    Arrays.stream(values).forEach(this::putInt);
  }

  /** Writes eight bytes. */
  public void putLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  /** Writes the lowest bytes of a value. */
  public void putLowest(long value, int bytes) {
    ByteBuffer room = room(Long.BYTES);
    room.putLong(value).position(room.position() - Long.BYTES + bytes);
  }

  /** Writes a float in four bytes. */
  public void putFloat(float value) {
    room(Float.BYTES).putFloat(value);
  }

  /** Writes the first {@code length} bytes of an array. */
  public void putBytes(byte[] bytes, int length) {
    for (int done = 0; done < length; ) {
      int part = Math.min(length - done, buffer.capacity());
      room(part).put(bytes, done, part);
      done += part;
    }
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      try {
        flush();
      } catch (IOException e) {
        throw failure(e);
      }
    }
    return buffer;
  }

  private void flush() throws IOException {
    buffer.flip();
    try {
      while (buffer.hasRemaining()) {
        flushed += channel.write(buffer);
      }
    } finally {
      buffer.clear();
    }
  }

  @Override
  public void close() {
    try (channel) {
      flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException("Cannot write " + file + ": " + cause.getMessage(), cause);
  }
}
