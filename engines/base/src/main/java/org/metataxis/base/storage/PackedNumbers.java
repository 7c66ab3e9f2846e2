package org.metataxis.base.storage;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * An array in a mapped file, of numbers that are not negative. Each takes as many bits as the
 * largest needs. The file has their count and that width first.
 */
public final class PackedNumbers {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private final MappedFile file;
  private final long start;
  private final int size;
  private final int width;

  /** Opens the array at a position. */
  public PackedNumbers(MappedFile file, long at) {
    this.file = file;
    this.start = at + HEADER_BYTES;
    this.size = file.getInt(at);
    this.width = file.getInt(at + Integer.BYTES);
  }

  /** Writes an array of numbers below 2^57, so that any of them is read in one go. */
  public static void write(BinaryWriter out, int size, IntToLongFunction values) {
    int width = bitsFor(IntStream.range(0, size).mapToLong(values).max().orElse(0));
    out.putInt(size);
    out.putInt(width);
    long pending = 0;
    int bits = 0;
    for (int i = 0; i < size; i++) {
      long value = values.applyAsLong(i);
      pending |= value << bits;
      bits += width;
      if (bits >= Long.SIZE) {
        out.putLong(pending);
        bits -= Long.SIZE;
        pending = value >>> (width - bits);
      }
    }
    out.putLong(pending);
    out.putLong(0);
  }

  /** Returns how many bits a number takes. */
  public static int bitsFor(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Returns the position after the array. */
  public long end() {
    return start + ((long) size * width / Long.SIZE + 2) * Long.BYTES;
  }

  /** Opens the array that follows this one. */
  public PackedNumbers next() {
    return new PackedNumbers(file, end());
  }

  /** Returns how many numbers there are. */
  public int size() {
    return size;
  }

  /** Returns a number. */
  public long get(int index) {
    long bit = (long) index * width;
    return file.getLong(start + (bit >>> 3)) >>> (bit & 7) & ((1L << width) - 1);
  }

  /** Returns a number that fits an int. */
  public int getInt(int index) {
    return (int) get(index);
  }

  /** Returns the first index in a sorted stretch whose number is at least a value, or its end. */
  public int firstAtLeast(int from, int to, long value) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (get(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
