package org.metataxis.base.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metataxis.core.text.BadInputException;

/**
 * A read-only, little-endian file of any size, mapped into memory and safe to share among threads.
 * It starts with a header that names its kind and format version; positions count from after it.
 *
 * <p>Reading it after {@link #close} may crash the JVM, so whoever shares one must count its users.
 */
public final class MappedFile implements AutoCloseable {
  static final int HEADER_BYTES = 16;
  static final int KIND_BYTES = 12;
  static final int VERSION = 1;

  private static final int CHUNK_BITS = 30;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;

  /** Each chunk runs {@link Long#BYTES} into the next, so that no value straddles two. */
  private final ByteBuffer[] chunks;

  /** The first chunk, which is mostly the only one. */
  private final ByteBuffer head;

  private final long size;

  private final List<Mapping> mappings;

  private MappedFile(List<Mapping> mappings, long size) {
    this.mappings = mappings;
    this.chunks =
        mappings.stream()
            .map(mapping -> mapping.bytes().order(ByteOrder.LITTLE_ENDIAN))
            .toArray(ByteBuffer[]::new);
    this.head = chunks[0];
    this.size = size;
  }

  /** Maps a file that a {@link BinaryWriter} wrote with the same kind. */
  public static MappedFile open(Path file, String kind) {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
      channel.read(header, 0);
      if (!header.flip().equals(header(kind))) {
        throw new BadInputException(file, "not a '" + kind + "' file of format " + VERSION);
      }
      long size = channel.size() - HEADER_BYTES;
      List<Mapping> mappings = new ArrayList<>();
      for (long from = 0; from <= size; from += 1L << CHUNK_BITS) {
        long length = Math.min(size - from, (1L << CHUNK_BITS) + Long.BYTES);
        mappings.add(Mapping.of(channel, HEADER_BYTES + from, length));
      }
      return new MappedFile(mappings, size);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          file, "is missing from the model; copy the whole directory again");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  /** Tells whether a file can be read, and is of a kind. */
  public static boolean isKind(Path file, String kind) {
    try (InputStream in = Files.newInputStream(file)) {
      return ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).equals(header(kind));
    } catch (IOException e) {
      return false;
    }
  }

  static ByteBuffer header(String kind) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(Arrays.copyOf(kind.getBytes(StandardCharsets.US_ASCII), KIND_BYTES))
        .putInt(VERSION)
        .flip();
  }

  /** Unmaps the file. */
  @Override
  public void close() {
    mappings.forEach(mapping -> mapping.unmap().run());
  }

  /** Returns the number of bytes after the header. */
  public long size() {
    return size;
  }

  private ByteBuffer chunkOf(long at) {
    return at <= CHUNK_MASK ? head : chunks[(int) (at >>> CHUNK_BITS)];
  }

  /** Reads one byte. */
  public byte getByte(long at) {
    return chunkOf(at).get((int) at & CHUNK_MASK);
  }

  /** Reads two bytes. */
  public short getShort(long at) {
    return chunkOf(at).getShort((int) at & CHUNK_MASK);
  }

  /** Reads four bytes. */
  public int getInt(long at) {
    return chunkOf(at).getInt((int) at & CHUNK_MASK);
  }

  /** Reads eight bytes. */
  public long getLong(long at) {
    return chunkOf(at).getLong((int) at & CHUNK_MASK);
  }

  /** Reads four bytes as a float. */
  public float getFloat(long at) {
    return Float.intBitsToFloat(getInt(at));
  }

  /** Reads a run of bytes. */
  public byte[] getBytes(long at, int count) {
    byte[] bytes = new byte[count];
    for (int done = 0; done < count; ) {
      ByteBuffer chunk = chunks[(int) ((at + done) >>> CHUNK_BITS)];
      int offset = (int) (at + done) & CHUNK_MASK;
      int part = Math.min(count - done, Math.max(1, chunk.limit() - offset));
      chunk.get(offset, bytes, done, part);
      done += part;
    }
    return bytes;
  }

  /** Reads a run of ints. */
  public int[] getInts(long at, int count) {
    int[] values = new int[count];
    for (int done = 0; done < count; ) {
      long from = at + (long) Integer.BYTES * done;
      ByteBuffer chunk = chunks[(int) (from >>> CHUNK_BITS)];
      int offset = (int) from & CHUNK_MASK;
      IntBuffer ints =
          chunk.slice(offset, chunk.limit() - offset).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      int part = Math.min(count - done, Math.max(1, ints.limit()));
      ints.get(values, done, part);
      done += part;
    }
    return values;
  }
}
