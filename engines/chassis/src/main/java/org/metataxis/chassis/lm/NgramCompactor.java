package org.metataxis.chassis.lm;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.PackedNumbers;

/** Compiles a table into the file that {@link CompactNgrams} maps and describes. */
public final class NgramCompactor {
  /** A state with at most this many arcs gets a hash table without free slots. */
  private static final int FULL = 4;

  private final NgramTable table;
  private final int[] arcs;
  private final BitSet states = new BitSet();
  private final BitSet extensible = new BitSet();

  /** The state that each n-gram leads to: its own, or that of its longest suffix with one. */
  private final int[] next;

  private final int[] first;
  private final int wordIds;
  private final int wordBits;
  private long cells = 1;

  private NgramCompactor(NgramTable table) {
    this.table = table;
    arcs = new int[table.size()];
    next = new int[table.size()];
    first = new int[table.first.length];
    wordIds = table.word[table.first[2] - 1] + 1;
    findStates();
    int most = wordIds;
    for (int length = 1; length <= table.order(); length++) {
      first[length] = (int) cells;
      for (int id = table.first[length]; id < table.first[length + 1]; id++) {
        next[id] = states.get(id) ? (int) cells : next[table.suffix[id]];
        cells += states.get(id) ? 1 + slots(id) : 0;
        most = Math.max(most, slots(id));
      }
    }
    first[table.order() + 1] = (int) cells;
    wordBits = PackedNumbers.bitsFor(most);
  }

  /** Writes a table compactly, or else exactly. One too large for cells of 64 bits stays exact. */
  public static void write(NgramTable table, boolean compact, Path path) {
    NgramCompactor compactor = compact ? new NgramCompactor(table) : null;
    if (compactor == null
        || compactor.cellBytes() > Long.BYTES
        || compactor.cells >= CompactNgrams.LACKING) {
      NgramCompiler.write(table, path);
      return;
    }
    try (BinaryWriter out = new BinaryWriter(path, CompactNgrams.KIND)) {
      compactor.writeHeader(out);
      compactor.writeCells(out);
    }
  }

  private void findStates() {
    for (int id = table.size() - 1; id >= table.first[1]; id--) {
      arcs[table.context[id]]++;
      extensible.set(table.suffix[id]);
      if (id < table.first[table.order()]
          && (states.get(id) || arcs[id] > 0 || table.backoff[id] != 0)) {
        states.set(id);
        states.set(table.suffix[id]);
      }
    }
  }

  private int slots(int id) {
    return arcs[id] <= FULL ? arcs[id] : arcs[id] + (arcs[id] + FULL - 1) / FULL;
  }

  private int cellBytes() {
    int bits = wordBits + CompactNgrams.WEIGHT_BITS + 1 + PackedNumbers.bitsFor(cells);
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  private void writeHeader(BinaryWriter out) {
    IntStream.of(table.order(), wordIds, wordBits, cellBytes()).forEach(out::putInt);
    Arrays.stream(first).forEach(out::putInt);
    for (int word = 0, unigram = table.first[1]; word < wordIds; word++) {
      boolean known = table.word[unigram] == word;
      int id = known ? unigram++ : NgramTable.UNKNOWN_UNIGRAM;
      out.putLong(
          NgramModel.pack(table.logProb[id], next[id])
              | (extensible.get(id) ? NgramModel.EXTENSIBLE : 0)
              | (known ? 0 : CompactNgrams.LACKING));
    }
  }

  private void writeCells(BinaryWriter out) {
    int bytes = cellBytes();
    out.putLowest(0, bytes);
    int arc = table.first[2];
    for (int id = states.nextSetBit(1); id >= 0; id = states.nextSetBit(id + 1)) {
      int[] slots = new int[slots(id)];
      // Inserting by rising word is what makes the table ordered.
      for (int end = arc + arcs[id]; arc < end; arc++) {
        int slot = CompactNgrams.home(table.word[arc], slots.length);
        while (slots[slot] != 0) {
          slot = (slot + 1) % slots.length;
        }
        slots[slot] = arc;
      }
      out.putLowest(cell(slots.length, table.backoff[id], false, next[table.suffix[id]]), bytes);
      for (int taken : slots) {
        out.putLowest(
            taken == 0
                ? (1L << wordBits) - 1
                : cell(table.word[taken], table.logProb[taken], extensible.get(taken), next[taken]),
            bytes);
      }
    }
    out.putLong(0);
  }

  private long cell(int word, float weight, boolean flag, int state) {
    long rest =
        (2L * state + (flag ? 1 : 0)) << CompactNgrams.WEIGHT_BITS | CompactNgrams.code(weight);
    return rest << wordBits | word;
  }
}
