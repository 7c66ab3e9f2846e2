package org.metataxis.base.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * A file that appears whole or not at all. Write to {@link #path()}, close what you wrote with,
 * then {@link #commit()}; closing without that leaves the destination as it was. A device or pipe,
 * which cannot be replaced, is written directly.
 */
public final class StagedOutput implements AutoCloseable {
  private static final Pattern OWNER = Pattern.compile("\\.metataxis-(\\d{1,18})-.*");

  private final Path destination;
  private final Path staged;

  /**
   * Holds a lock on the file, which tells other machines and containers that it is in use. They
   * cannot see this process.
   */
  private final @Nullable FileChannel claim;

  private StagedOutput(Path destination, Path staged, @Nullable FileChannel claim) {
    this.claim = claim;
    this.destination = destination;
    this.staged = staged;
  }

  /** Creates an empty file beside the destination, and any missing directories above it. */
  public static StagedOutput beside(Path file) {
    return beside(
        file, ".metataxis-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".partial");
  }

  /** Removes what killed processes left half written in the same directory, which it lists. */
  public void removeAbandoned() {
    if (claim == null) {
      return;
    }
    Path directory = Objects.requireNonNull(staged.getParent());
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(directory, ".metataxis-*.partial")) {
      for (Path file : files) {
        Matcher owner = OWNER.matcher(String.valueOf(file.getFileName()));
        if (owner.matches()
            && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()
            && isUnclaimed(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException expected) {
      // Another user's leftovers are no reason to fail.
    }
  }

  private static boolean isUnclaimed(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      return tryToClaim(channel);
    }
  }

  /**
   * Tries to lock the file, at a byte beyond any content so that writing is not hindered. On a file
   * system without locks it always succeeds.
   */
  private static boolean tryToClaim(FileChannel channel) {
    try {
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  /**
   * Creates the temporary file under a fixed name, so that it replaces one that a killed run left.
   */
  public static StagedOutput beside(Path file, String stagingName) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "is a directory; name a file to write");
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      return new StagedOutput(file, file, null);
    }
    try {
      Path destination = exists ? file.toRealPath() : file.toAbsolutePath();
      Path directory = Objects.requireNonNull(destination.getParent());
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      Path staged = directory.resolve(stagingName);
      Files.deleteIfExists(staged);
      FileChannel claim =
          FileChannel.open(staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      tryToClaim(claim);
      if (exists && Files.getFileAttributeView(staged, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(destination));
      }
      return new StagedOutput(destination, staged, claim);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file, "no permission to write there");
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be created (" + e.getMessage() + ")");
    }
  }

  /** Returns where to write. */
  public Path path() {
    return staged;
  }

  /** Forces the content to disk and gives it the final name in one step. */
  public void commit() {
    if (claim == null) {
      return;
    }
    try {
      try (claim) {
        claim.force(true);
      }
      Files.move(staged, destination, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + destination + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try {
      if (claim != null) {
        claim.close();
        Files.deleteIfExists(staged);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot remove " + staged, e);
    }
  }
}
