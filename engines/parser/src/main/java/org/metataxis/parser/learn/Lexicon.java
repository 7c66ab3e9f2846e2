package org.metataxis.parser.learn;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.Arrays;

/** An immutable map from hashes to numbers other than 0, stored as it is searched. */
public final class Lexicon {
  /** Keys and values in turn, with linear probing. */
  private final int[] cells;

  private Lexicon(int[] cells) {
    this.cells = cells;
  }

  /** Freezes a map. */
  public static Lexicon of(Int2IntMap entries) {
    Lexicon lexicon = new Lexicon(new int[2 * (entries.size() * 3 / 2 + 1)]);
    int[] keys = entries.keySet().toIntArray();
    Arrays.sort(keys);
    for (int key : keys) {
      int at = lexicon.find(key);
      lexicon.cells[at] = key;
      lexicon.cells[at + 1] = entries.get(key);
    }
    return lexicon;
  }

  /** Reads what {@link #write} wrote. */
  public static Lexicon read(TableInput in) {
    return new Lexicon(in.numbers());
  }

  /** Stores the map. */
  public void write(TableOutput out) {
    out.numbers(cells);
  }

  /** Returns the value of a hash, or 0. */
  public int get(int key) {
    return cells[find(key) + 1];
  }

  /** Returns the values of some features. */
  int[] getAll(Clues clues) {
    // A first loop without branches lets the processor wait for all its cache misses at once.
    int[] values = new int[clues.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = cells[home(clues.key(i)) + 1];
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == 0 ? 0 : get(clues.key(i));
    }
    return values;
  }

  private int home(int key) {
    return (int) ((Integer.toUnsignedLong(key) * cells.length) >>> Integer.SIZE) & ~1;
  }

  private int find(int key) {
    int at = home(key);
    while (cells[at] != key && cells[at + 1] != 0) {
      at = at + 2 == cells.length ? 0 : at + 2;
    }
    return at;
  }
}
