package org.metataxis.chassis.rules.extract;

import java.nio.file.Path;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.Bytes;
import org.metataxis.chassis.rules.TableSpec;

/** Writes a rule table, block by block. */
public final class TableWriter implements AutoCloseable {
  private final BinaryWriter out;
  private final Bytes directory = new Bytes();
  private final int entryBytes;
  private int blocks;
  private long rules;

  /** Starts a table in a model directory. */
  public TableWriter(Path modelDirectory, TableSpec spec) {
    out = new BinaryWriter(modelDirectory.resolve(spec.fileName()), spec.coding().kind());
    entryBytes = spec.coding().entryBytes();
  }

  /** Appends the block of the next partition. */
  public void add(BlockScorer.Block block) {
    directory.putFixed(out.position(), Long.BYTES);
    out.putBytes(block.rules(), block.rules().length);
    directory.putFixed(out.position(), Long.BYTES);
    directory.putFixed(block.index().length, Integer.BYTES);
    for (long entry : block.index()) {
      out.putLowest(entry, entryBytes);
    }
    blocks++;
    rules += block.ruleCount();
  }

  @Override
  public void close() {
    try (out) {
      out.putBytes(directory.array(), directory.size());
      out.putLong(rules);
      out.putInt(blocks);
    }
  }
}
