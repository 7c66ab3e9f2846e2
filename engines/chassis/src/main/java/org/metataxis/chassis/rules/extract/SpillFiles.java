package org.metataxis.chassis.rules.extract;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.metataxis.base.storage.Bytes;

/** One temporary file per partition, which any thread may append to. */
final class SpillFiles implements Partitioner.Output {
  private final Path[] files;

  /** Starts with empty partitions, whatever an interrupted run left behind. */
  SpillFiles(Path directory, String name, int partitions) {
    files = new Path[partitions];
    try {
      for (int partition = 0; partition < partitions; partition++) {
        files[partition] = Files.write(directory.resolve(name + "." + partition), new byte[0]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + directory + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void append(int partition, Bytes records) {
    Path file = files[partition];
    synchronized (file) {
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        out.write(records.array(), 0, records.size());
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
      }
    }
  }

  /** Returns a partition's records, in no fixed order, and deletes its file. */
  byte[] take(int partition) {
    try {
      byte[] records = Files.readAllBytes(files[partition]);
      Files.delete(files[partition]);
      return records;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + files[partition], e);
    }
  }
}
