package org.metataxis.base.storage;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;

/** A growing run of bytes, with variable-length numbers: seven bits a byte, lowest first. */
public final class Bytes {
  private byte[] data = new byte[64];
  private int size;

  /** Returns the number of bytes written. */
  public int size() {
    return size;
  }

  /** Returns the array that holds the bytes, which may be longer than {@link #size()}. */
  public byte[] array() {
    return data;
  }

  /** Returns a copy of the bytes. */
  public byte[] toArray() {
    return Arrays.copyOf(data, size);
  }

  /** Forgets the bytes. */
  public void clear() {
    size = 0;
  }

  /** Appends a number that is not negative. */
  public void putNumber(long value) {
    makeRoom(10);
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      data[size++] = (byte) (rest | 0x80);
    }
    data[size++] = (byte) rest;
  }

  /** Appends a length and that many ints, zigzag-coded so that small negative ones stay short. */
  public void putInts(int[] values, int length) {
    putNumber(length);
    for (int i = 0; i < length; i++) {
      putNumber(Integer.toUnsignedLong((values[i] << 1) ^ (values[i] >> 31)));
    }
  }

  /** Appends the lowest bytes of a value, lowest first. */
  public void putFixed(long value, int bytes) {
    makeRoom(bytes);
    for (int i = 0; i < bytes; i++) {
      data[size++] = (byte) (value >> (Byte.SIZE * i));
    }
  }

  /** Appends {@code source[from, to)}. */
  public void putBytes(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, data, size, to - from);
    size += to - from;
  }

  private void makeRoom(int bytes) {
    // The field is assigned only when the array grows: storing a reference makes the garbage
    // collector write to memory that all threads share.
    if (size + bytes > data.length) {
      data = ByteArrays.grow(data, size + bytes, size);
    }
  }
}
