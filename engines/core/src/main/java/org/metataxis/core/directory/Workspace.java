package org.metataxis.core.directory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/**
 * The folder beside a model's final place in which it is trained. It remembers which stages are
 * finished, and its model is renamed into place only when whole.
 */
public final class Workspace implements AutoCloseable {
  private static final String LOCK = "lock";

  private final Path destination;
  private final Path root;
  private final Path run;
  private final FileChannel lock;
  private final Progress progress;
  private boolean resuming = true;

  /** The files that the result consists of, if it is no model. */
  private List<String> fixedFiles = List.of();

  private Workspace(Path destination, Path root, Path run, FileChannel lock, Progress progress) {
    this.destination = destination;
    this.root = root;
    this.run = run;
    this.lock = lock;
    this.progress = progress;
  }

  /** Opens the workspace for a destination. What a run with another fingerprint left is deleted. */
  public static Workspace open(Path directory, String fingerprint, Progress progress) {
    return open(directory, fingerprint, List.of(), progress);
  }

  /** Opens the workspace for a directory that always has the same files, as a parser's does. */
  public static Workspace openFor(List<String> files, Path directory, Progress progress) {
    return open(directory, "run", files, progress);
  }

  private static Workspace open(
      Path directory, String fingerprint, List<String> files, Progress progress) {
    try {
      Path destination =
          Files.exists(directory) ? directory.toRealPath() : directory.toAbsolutePath().normalize();
      requireReplaceable(destination, files);
      Path root = Files.createDirectories(sibling(destination, "partial"));
      Workspace workspace =
          new Workspace(
              destination, root, root.resolve(fingerprint), lock(root, directory), progress);
      workspace.fixedFiles = files;
      for (Path entry : list(root)) {
        if (!entry.equals(workspace.run) && !entry.endsWith(LOCK)) {
          deleteTree(entry);
        }
      }
      Files.createDirectories(workspace.model());
      Files.createDirectories(workspace.scratch());
      Files.deleteIfExists(workspace.model().resolve(ModelFiles.MANIFEST));
      return workspace;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write beside " + directory + ": " + e.getMessage(), e);
    }
  }

  /** Returns a model's directory, or where it waits if a run was killed between two renames. */
  public static Path current(Path directory) {
    Path absolute = directory.toAbsolutePath().normalize();
    return Files.exists(absolute) || !Files.exists(sibling(absolute, "previous"))
        ? directory
        : sibling(absolute, "previous");
  }

  private static Path sibling(Path destination, String suffix) {
    return destination.resolveSibling("." + destination.getFileName() + "." + suffix);
  }

  /** Refuses now a destination that publishing would refuse, or that cannot be created. */
  public static void checkDestination(Path directory) {
    requireReplaceable(directory, List.of());
    Path above = directory.toAbsolutePath().getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    if (above != null && !(Files.isDirectory(above) && Files.isWritable(above))) {
      throw new BadInputException(
          directory, "cannot be created, because " + above + " is no folder that you may write in");
    }
  }

  /** Only a model's own files may be replaced, so that a slip in the path loses nothing. */
  private static void requireReplaceable(Path destination, List<String> fixedFiles) {
    if (!Files.exists(destination)) {
      return;
    }
    if (!Files.isDirectory(destination)) {
      throw new BadInputException(destination, "is a file; name a directory for the model");
    }
    Set<String> own = new HashSet<>(fixedFiles);
    if (own.isEmpty() && Files.exists(destination.resolve(ModelFiles.MANIFEST))) {
      own.add(ModelFiles.MANIFEST);
      try {
        own.addAll(ManifestJson.read(destination).files().keySet());
      } catch (BadInputException e) {
        throw new BadInputException(
            destination,
            "has a "
                + ModelFiles.MANIFEST
                + " that cannot be read, so its files may be no model's; remove the directory, or name another");
      }
    }
    for (Path entry : list(destination)) {
      String name = String.valueOf(entry.getFileName());
      if (!own.contains(name) && !isLitter(name)) {
        throw new BadInputException(
            destination,
            "holds "
                + name
                + ", which is no part of a "
                + (fixedFiles.isEmpty() ? "model" : "parser")
                + "; name a new directory");
      }
    }
  }

  private static boolean isLitter(String name) {
    return name.equals(".DS_Store") || (name.startsWith(".") && name.endsWith(".partial"));
  }

  private static FileChannel lock(Path root, Path directory) throws IOException {
    FileChannel channel =
        FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException expected) {
      // The other run is in this JVM.
    }
    channel.close();
    throw new BadInputException(
        directory, "is being trained by another run; wait for it, or name another directory");
  }

  /** Returns the directory that becomes the model. */
  public Path model() {
    return run.resolve("model");
  }

  /** Returns a directory for files that do not. */
  public Path scratch() {
    return run.resolve("scratch");
  }

  /** Runs a stage, unless an earlier run finished it and the files that it left are unchanged. */
  public void stage(String name, Runnable work) {
    Path done = run.resolve(name + ".done");
    try {
      resuming =
          resuming && Files.exists(done) && inventory().containsAll(Files.readAllLines(done));
      if (resuming) {
        progress.note("Resuming: the stage '" + name + "' is finished already");
        return;
      }
      Files.deleteIfExists(done);
      work.run();
      forceToDisk(model());
      forceToDisk(scratch());
      try (StagedOutput mark = StagedOutput.beside(done)) {
        Files.write(mark.path(), inventory());
        mark.commit();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + root + ": " + e.getMessage(), e);
    }
  }

  /**
   * Runs a stage that trains a model of its own, in a workspace with stages of its own. That model
   * is deleted once the stage is finished.
   */
  public void stageWithModel(String name, Consumer<Workspace> work) {
    Workspace inner = new Workspace(destination, root, run.resolve(name), lock, progress);
    try {
      Files.createDirectories(inner.model());
      Files.createDirectories(inner.scratch());
      Files.deleteIfExists(inner.model().resolve(ModelFiles.MANIFEST));
      stage(name, () -> work.accept(inner));
      deleteTree(inner.run);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + root + ": " + e.getMessage(), e);
    }
  }

  /** Returns a line for each file that the stages have written, with its checksum. */
  private List<String> inventory() {
    return Stream.of(model(), scratch())
        .flatMap(directory -> list(directory).stream())
        .map(file -> run.relativize(file) + " " + ModelFiles.checksum(file))
        .toList();
  }

  private static void forceToDisk(Path directory) throws IOException {
    for (Path file : list(directory)) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
  }

  /** Returns the checksums of the model's files. */
  public Map<String, FileChecksum> checksums() {
    Map<String, FileChecksum> sums = new TreeMap<>();
    list(model())
        .forEach(file -> sums.put(String.valueOf(file.getFileName()), ModelFiles.checksum(file)));
    sums.keySet().removeIf(Workspace::isLitter);
    return sums;
  }

  /** Moves the model into its place, and removes the workspace. */
  public void publish() {
    Path previous = sibling(destination, "previous");
    try {
      forceToDisk(model());
      requireReplaceable(destination, fixedFiles);
      if (Files.exists(destination)) {
        deleteTree(previous);
        rename(destination, previous);
      }
      // From here on the stages' files are gone, so no later run may find their marks.
      Path leaving = root.resolve("leaving");
      rename(run, leaving);
      rename(leaving.resolve("model"), destination);
      deleteTree(previous);
      close();
      deleteTree(root);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot move the model to " + destination + ": " + e.getMessage(), e);
    }
  }

  private static void rename(Path from, Path to) throws IOException {
    FileRetries.insist(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  private static List<Path> list(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot list " + directory, e);
    }
  }

  /** Deletes a directory that was published only to serve a run. */
  public static void discard(Path directory) {
    try {
      deleteTree(directory);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot remove " + directory + ": " + e.getMessage(), e);
    }
  }

  private static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(path)) {
        deleteTree(entry);
      }
    }
    FileRetries.insist(() -> Files.deleteIfExists(path));
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot release " + root, e);
    }
  }
}
