package org.metataxis.core.directory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ChangedFileException;

/**
 * Notices that a mapped file of a model is overwritten in place. One that is deleted, or replaced
 * by another under its name, does no harm, since its mapping keeps the old bytes. Safe to share
 * among threads.
 */
public final class FileWatch {
  private final Map<Path, FileChecksum> checksums = new HashMap<>();
  private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();
  private volatile @Nullable Path changed;

  private record Stamp(@Nullable Object identity, long size, FileTime modified) {
    static Optional<Stamp> of(Path file) {
      try {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        // Where files have no keys, as on Windows, a mapped one cannot be written to.
        return Optional.of(new Stamp(now.fileKey(), now.size(), now.lastModifiedTime()))
            .filter(stamp -> stamp.identity != null);
      } catch (IOException e) {
        return Optional.empty();
      }
    }
  }

  /** Starts to watch the files of a model, before they are verified. */
  public FileWatch(Path directory, ManifestContent manifest) {
    manifest
        .files()
        .forEach(
            (name, checksum) -> {
              Path file = directory.resolve(name);
              checksums.put(file, checksum);
              Stamp.of(file).ifPresent(stamp -> stamps.put(file, stamp));
            });
  }

  /** Stops watching the files that were read whole. */
  public void keepOnly(Set<Path> mapped) {
    stamps.keySet().retainAll(mapped);
  }

  /**
   * Looks at the files.
   *
   * @throws ChangedFileException if one has other bytes, or had at an earlier look
   */
  public void check() {
    stamps.forEach(
        (file, before) ->
            Stamp.of(file)
                .filter(
                    now ->
                        changed == null
                            && !now.equals(before)
                            && Objects.equals(now.identity, before.identity))
                .ifPresent(now -> verify(file, now)));
    Path file = changed;
    if (file != null) {
      throw new ChangedFileException(file);
    }
  }

  /** A file that was only touched is as good as before. */
  private void verify(Path file, Stamp now) {
    if (ModelFiles.checksum(file).equals(checksums.get(file))) {
      stamps.put(file, now);
    } else {
      changed = file;
    }
  }
}
