package org.metataxis.chassis.rules.extract;

import java.util.Arrays;
import org.metataxis.base.storage.Bytes;
import org.metataxis.chassis.rules.TableFormat;

/**
 * Sorts records into numbered buffers, and hands each buffer on when it is full. For one thread.
 */
public final class Partitioner {
  private static final int LARGEST_BUFFER = 1 << 15;
  private static final int ALL_BUFFERS = 1 << 25;

  /** Takes whole records of one partition. */
  @FunctionalInterface
  public interface Output {
    /** Takes the bytes, which are reused afterwards. */
    void append(int partition, Bytes records);
  }

  private final Bytes[] buffers;
  private final Output output;
  private final int bufferBytes;

  /** Creates empty buffers. */
  public Partitioner(int partitions, Output output) {
    this.buffers = new Bytes[partitions];
    this.output = output;
    this.bufferBytes = Math.min(LARGEST_BUFFER, ALL_BUFFERS / partitions);
    Arrays.setAll(buffers, partition -> new Bytes());
  }

  /** Returns the buffer to write the next record with this hash to. */
  Bytes bufferFor(long hash) {
    int partition = TableFormat.block(hash, buffers.length);
    if (buffers[partition].size() >= bufferBytes) {
      flush(partition);
    }
    return buffers[partition];
  }

  /** Hands on all that is buffered. */
  public void flush() {
    for (int partition = 0; partition < buffers.length; partition++) {
      flush(partition);
    }
  }

  private void flush(int partition) {
    if (buffers[partition].size() > 0) {
      output.append(partition, buffers[partition]);
      buffers[partition].clear();
    }
  }
}
