package org.metataxis.chassis.rules;

import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;

/** A memory-mapped table of rules by source side. It is immutable, and shared by all threads. */
public final class RuleTable {
  /** Says that the table has no rules for a source side. */
  static final long ABSENT = -1;

  private static final int DIRECTORY_ENTRY_BYTES = 2 * Long.BYTES + Integer.BYTES;

  /** The file ends with the number of rules and the number of blocks. */
  private static final int TRAILER_BYTES = Long.BYTES + Integer.BYTES;

  private final TableSpec spec;
  private final MappedFile file;
  private final Supplier<UnstoredRules> unstored;
  private final long[] blockStarts;
  private final long[] indexStarts;
  private final int[] indexSlots;

  /** Opens a table of a model directory, with the rules that it stores. */
  public RuleTable(MappedDirectory directory, TableSpec spec) {
    this(directory, spec, () -> UnstoredRules.NONE);
  }

  /** The same with a way to make the others. */
  public RuleTable(MappedDirectory directory, TableSpec spec, Supplier<UnstoredRules> unstored) {
    this.spec = spec;
    this.unstored = unstored;
    this.file = directory.map(spec.fileName(), spec.coding().kind());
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

  /** Returns the number of stored rules. */
  public long size() {
    return file.getLong(file.size() - TRAILER_BYTES);
  }

  ByteCursor cursor() {
    return ByteCursor.over(file);
  }

  UnstoredRules unstored() {
    return unstored.get();
  }

  /**
   * Returns where the rules for the source side {@code symbols[0, length)} are, or {@link #ABSENT}.
   */
  long find(int[] symbols, int length, long hash, ByteCursor cursor) {
    int block = TableFormat.block(hash, blockStarts.length);
    int slots = indexSlots[block];
    int bytes = spec.coding().entryBytes();
    int offsetBits = spec.coding().offsetBits(indexStarts[block] - blockStarts[block]);
    long entryMask = -1L >>> (Long.SIZE - bytes * Byte.SIZE);
    long print = (hash << offsetBits & entryMask) >>> offsetBits;
    int slot = TableFormat.slot(hash, slots);
    for (int left = slots; left > 0; left--, slot = slot + 1 == slots ? 0 : slot + 1) {
      long entry = file.getLong(indexStarts[block] + (long) slot * bytes) & entryMask;
      if (entry == 0) {
        return ABSENT;
      }
      if (entry >>> offsetBits == print) {
        long position = blockStarts[block] + (entry & ((1L << offsetBits) - 1)) - 1;
        if (cursor.seek(position).matches(symbols, length)) {
          return position;
        }
      }
    }
    throw new IllegalStateException("The index of a rule table has no free slot, so it is damaged");
  }

  /** Gives the position of every source side that passes a test, in the order of the file. */
  void forEachSource(Predicate<int[]> wanted, LongConsumer action) {
    ByteCursor cursor = ByteCursor.over(file);
    Column[] columns = spec.columns().toArray(new Column[0]);
    float[] values = new float[columns.length + RuleCoding.EXTRA_VALUES];
    for (int block = 0; block < blockStarts.length; block++) {
      cursor.seek(blockStarts[block]);
      while (cursor.position() < indexStarts[block]) {
        long position = cursor.position();
        if (wanted.test(cursor.ints())) {
          action.accept(position);
        }
        for (long rules = cursor.number(); rules > 0; rules--) {
          cursor.seek(spec.coding().readValues(cursor, columns, values));
        }
      }
    }
  }
}
