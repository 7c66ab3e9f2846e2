package org.metataxis.core.rules;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.metataxis.core.store.MappedFile;

/** A memory-mapped table of rules by source side. It is immutable, and shared by all threads. */
public final class RuleTable {
  /** Says that the table has no rules for a source side. */
  static final long ABSENT = -1;

  private static final int DIRECTORY_ENTRY_BYTES = 2 * Long.BYTES + Integer.BYTES;

  /** The file ends with the number of rules and the number of blocks. */
  private static final int TRAILER_BYTES = Long.BYTES + Integer.BYTES;

  private final TableSpec spec;
  private final MappedFile file;
  private final long[] blockStarts;
  private final long[] indexStarts;
  private final int[] indexSlots;

  /** Opens a table of a model directory. */
  public RuleTable(Path directory, TableSpec spec) {
    this.spec = spec;
    this.file = MappedFile.open(directory.resolve(spec.fileName()), TableFormat.KIND);
    int blocks = file.getInt(file.size() - Integer.BYTES);
    blockStarts = new long[blocks];
    indexStarts = new long[blocks];
    indexSlots = new int[blocks];
    long at = file.size() - TRAILER_BYTES - (long) blocks * DIRECTORY_ENTRY_BYTES;
    for (int block = 0; block < blocks; block++, at += DIRECTORY_ENTRY_BYTES) {
      blockStarts[block] = file.getLong(at);
      indexStarts[block] = file.getLong(at + Long.BYTES);
      indexSlots[block] = file.getInt(at + 2 * Long.BYTES);
    }
  }

  /** Returns what the table holds. */
  public TableSpec spec() {
    return spec;
  }

  /** Returns the number of rules. */
  public long size() {
    return file.getLong(file.size() - TRAILER_BYTES);
  }

  MappedFile file() {
    return file;
  }

  /**
   * Returns where the rules for the source side {@code symbols[0, length)} are, or {@link #ABSENT}.
   */
  long find(int[] symbols, int length) {
    long hash = TableFormat.hash(symbols, length);
    int block = TableFormat.block(hash, blockStarts.length);
    int slots = indexSlots[block];
    for (int slot = TableFormat.slot(hash, slots); ; slot = slot + 1 == slots ? 0 : slot + 1) {
      long entry = file.getLong(indexStarts[block] + (long) slot * Long.BYTES);
      if (entry == 0) {
        return ABSENT;
      }
      if (TableFormat.mayMatch(entry, hash)) {
        long position = blockStarts[block] + TableFormat.offset(entry);
        int[] source = ByteCursor.over(file).seek(position).ints();
        if (Arrays.equals(source, 0, source.length, symbols, 0, length)) {
          return position;
        }
      }
    }
  }

  /** Gives the position of every source side that passes a test, in the order of the file. */
  void forEachSource(Predicate<int[]> wanted, LongConsumer action) {
    ByteCursor cursor = ByteCursor.over(file);
    int valueBytes = (spec.columns().size() + TableFormat.EXTRA_VALUES) * Short.BYTES;
    for (int block = 0; block < blockStarts.length; block++) {
      cursor.seek(blockStarts[block]);
      while (cursor.position() < indexStarts[block]) {
        long position = cursor.position();
        if (wanted.test(cursor.ints())) {
          action.accept(position);
        }
        for (long rules = cursor.number(); rules > 0; rules--) {
          long bodyBytes = cursor.number();
          cursor.seek(cursor.position() + valueBytes + bodyBytes);
        }
      }
    }
  }
}
