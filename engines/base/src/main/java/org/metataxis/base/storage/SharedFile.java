package org.metataxis.base.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.function.UnaryOperator;
import org.metataxis.core.text.BadInputException;

/**
 * Changes a file that other threads and processes may be changing too. The new content is written
 * beside it and renamed, so readers and a kill find either all of a change or none. Writers take
 * turns by locking that temporary file, which has a fixed name; one that a kill leaves is used
 * again.
 */
public final class SharedFile {
  /**
   * A file's lock belongs to the whole process, so threads take turns here. A string constant is
   * one object even where several class loaders have this class.
   */
  private static final String TURN = "org.metataxis.base.storage.SharedFile";

  /** The lock is on a byte beyond any content, so that it hinders no reader. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private static final int MOST_LINKS = 40;

  private SharedFile() {}

  /**
   * Replaces a file's content, which is on disk when this returns.
   *
   * @param change gives the new content for the present one, which is empty if there is no file
   */
  public static void update(Path file, UnaryOperator<byte[]> change) {
    try {
      Path destination = destination(file);
      synchronized (TURN) {
        boolean done = false;
        while (!done) {
          done = tryToUpdate(destination, change);
        }
      }
    } catch (AccessDeniedException e) {
      throw new BadInputException(file, "no permission to write it, or the folder that it is in");
    } catch (FileSystemException e) {
      throw new BadInputException(file, "cannot be written (" + e.getMessage() + ")");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
    }
  }

  /** Follows links, also to a file that is yet to be made, and makes the folders above it. */
  private static Path destination(Path file) throws IOException {
    Path destination = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(destination); links++) {
      destination = destination.resolveSibling(Files.readSymbolicLink(destination));
    }
    if (Files.exists(destination, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(destination)) {
      throw new BadInputException(file, "is no regular file; name one to write");
    }
    createFolder(folderOf(destination));
    return destination;
  }

  private static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(folderOf(folder));
      Files.createDirectories(folder);
      force(folderOf(folder));
    }
  }

  private static Path folderOf(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder == null) {
      throw new NoSuchFileException(file.toString());
    }
    return folder;
  }

  /** Fails if the writer before has renamed the temporary file while this one waited for it. */
  private static boolean tryToUpdate(Path destination, UnaryOperator<byte[]> change)
      throws IOException {
    Path staged = destination.resolveSibling("." + destination.getFileName() + ".metataxis");
    try (FileChannel out = open(staged)) {
      out.lock(LOCKED_BYTE, 1, false);
      // Closing any channel of a file gives up its lock, so the second stays open too.
      try (FileChannel named = open(staged)) {
        if (!isLockedHere(named)) {
          return false;
        }
        try {
          write(out, staged, destination, change);
          Files.move(staged, destination, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | RuntimeException e) {
          Files.deleteIfExists(staged);
          throw e;
        }
        force(folderOf(destination));
        return true;
      }
    }
  }

  private static FileChannel open(Path staged) throws IOException {
    return FileChannel.open(
        staged, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
  }

  /** Java has no other way to tell that two channels are of one file. */
  private static boolean isLockedHere(FileChannel channel) throws IOException {
    try {
      channel.tryLock(LOCKED_BYTE, 1, false);
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    }
  }

  private static void write(
      FileChannel out, Path staged, Path destination, UnaryOperator<byte[]> change)
      throws IOException {
    boolean exists = Files.exists(destination);
    if (exists && !Files.isWritable(destination)) {
      throw new AccessDeniedException(destination.toString());
    }
    if (exists) {
      copyAccess(destination, staged);
    }
    ByteBuffer content =
        ByteBuffer.wrap(change.apply(exists ? Files.readAllBytes(destination) : new byte[0]));
    out.truncate(0);
    while (content.hasRemaining()) {
      out.write(content);
    }
    out.force(true);
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      try {
        view.setPermissions(old.permissions());
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException expected) {
        // Most users may not give a file away.
      }
    }
  }

  private static void force(Path folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (AccessDeniedException expected) {
      // Windows cannot open a folder.
    }
  }
}
