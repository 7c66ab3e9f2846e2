package org.metataxis.base.storage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A directory whose files are mapped one by one, and unmapped together. One thread opens them. */
public final class MappedDirectory implements AutoCloseable {
  private final Path path;
  private final List<MappedFile> files = new ArrayList<>();
  private final Set<Path> mapped = new HashSet<>();

  /** Maps nothing yet. */
  public MappedDirectory(Path path) {
    this.path = path;
  }

  /** Returns where the directory is, for files that are read whole. */
  public Path path() {
    return path;
  }

  /** Maps a file until the directory is closed. */
  public MappedFile map(String name, String kind) {
    MappedFile file = MappedFile.open(path.resolve(name), kind);
    files.add(file);
    mapped.add(path.resolve(name));
    return file;
  }

  /** Returns the files that have been mapped. */
  public Set<Path> mapped() {
    return Set.copyOf(mapped);
  }

  /** Unmaps all files. Nothing may read them afterwards. */
  @Override
  public void close() {
    files.forEach(MappedFile::close);
    files.clear();
  }
}
