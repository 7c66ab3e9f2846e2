package org.metataxis.parser.learn;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.base.storage.MappedFile;

/** Reads what a {@link TableOutput} wrote, in the same order. */
public final class TableInput {
  private final MappedFile file;
  private long at;

  /** Starts to read a file whose checksum holds. */
  public TableInput(MappedFile file) {
    this.file = file;
  }

  /** Reads a number. */
  public int number() {
    at += Integer.BYTES;
    return file.getInt(at - Integer.BYTES);
  }

  /** Reads an array. */
  public int[] numbers() {
    int[] values = file.getInts(at + Integer.BYTES, number());
    at += (long) Integer.BYTES * values.length;
    return values;
  }

  /** Reads a list of texts. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      int[] chars = numbers();
      texts.add(new String(chars, 0, chars.length));
    }
    return List.copyOf(texts);
  }
}
