package org.metataxis.base.storage;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Reads what {@link Bytes} wrote. */
public abstract class ByteCursor {
  private long position;

  /** Returns a cursor over an array. */
  public static ByteCursor over(byte[] bytes) {
    return new ByteCursor() {
      @Override
      byte byteAt(long at) {
        return bytes[(int) at];
      }

      @Override
      long longAt(long at) {
        long value = 0;
        for (int i = (int) Math.min(bytes.length, at + Long.BYTES) - 1; i >= at; i--) {
          value = value << Byte.SIZE | Byte.toUnsignedLong(bytes[i]);
        }
        return value;
      }
    };
  }

  /** Returns a cursor over a file. */
  public static ByteCursor over(MappedFile file) {
    return new ByteCursor() {
      @Override
      byte byteAt(long at) {
        return file.getByte(at);
      }

      @Override
      long longAt(long at) {
        return file.getLong(at);
      }
    };
  }

  abstract byte byteAt(long at);

  abstract long longAt(long at);

  /**
   * Reads a number of up to eight bytes. Eight are always fetched, so a file must have eight left,
   * and the caller must ignore those above the lowest {@code bytes}.
   */
  public final long fixed(int bytes) {
    position += bytes;
    return longAt(position - bytes);
  }

  /** Returns the position of the next byte. */
  public final long position() {
    return position;
  }

  /** Moves to a position. */
  public final ByteCursor seek(long to) {
    position = to;
    return this;
  }

  /** Reads a variable-length number. */
  public final long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = byteAt(position++);
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a length and that many ints. */
  public final int[] ints() {
    int length = (int) number();
    int[] values = length == 0 ? IntArrays.EMPTY_ARRAY : new int[length];
    for (int i = 0; i < length; i++) {
      int folded = (int) number();
      values[i] = (folded >>> 1) ^ -(folded & 1);
    }
    return values;
  }

  /** Tells whether what follows is the length and the ints of {@code values[0, length)}. */
  public final boolean matches(int[] values, int length) {
    boolean same = number() == length;
    for (int i = 0; same && i < length; i++) {
      same = (int) number() == ((values[i] << 1) ^ (values[i] >> 31));
    }
    return same;
  }

  /** Passes over a length and that many ints, and returns the position after them. */
  public final long skipInts() {
    for (long left = number(); left > 0; ) {
      if (byteAt(position++) >= 0) {
        left--;
      }
    }
    return position;
  }
}
