package org.metataxis.cli.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ChangedFileException;
import org.metataxis.core.text.BadInputException;
import org.metataxis.flags.FlagNames;

/**
 * What to tell the user about an exception, and how to exit.
 *
 * @param exitCode 2 for wrong usage or bad input, 1 for anything else
 * @param message the cause and the fix; empty if there is nothing to say
 */
public record Failure(int exitCode, String message) {
  /** The exit code for wrong usage or bad input. */
  public static final int BAD_INPUT = 2;

  /** The exit code for every other failure. */
  public static final int OTHER = 1;

  /** Explains an exception by the first cause that it knows, however UIMA or a pool wrapped it. */
  public static Failure of(Throwable thrown) {
    Throwable root = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      Failure known = recognize(cause);
      if (known != null) {
        return known;
      }
      root = cause;
    }
    String what = root instanceof IOException ? text(root) : "internal error: " + root;
    return new Failure(OTHER, what + ". Add --debug for a stack trace.");
  }

  private static @Nullable Failure recognize(Throwable cause) {
    String text = text(cause);
    if (text.contains("No space left on device") || text.contains("Disk quota exceeded")) {
      return new Failure(
          OTHER,
          "the disk is full"
              + (cause instanceof FileSystemException e ? " at " + e.getFile() : "")
              + ". Free some space, or send the output to another disk.");
    }
    if (cause instanceof BadInputException) {
      return new Failure(BAD_INPUT, FlagNames.reword(text));
    }
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          OTHER,
          "out of memory with a heap of "
              + megabytes
              + " MB. Give Java more, as in JAVA_OPTS=-Xmx"
              + (megabytes / 512 + 1)
              + "g, or use fewer --threads.");
    }
    if (cause instanceof ChangedFileException) {
      return new Failure(OTHER, text);
    }
    if (cause instanceof InternalError && text.contains("unsafe memory access")) {
      return new Failure(
          OTHER,
          "a file of the model was changed or cut short while it was in use. Run the command again, and replace a model only as a whole directory.");
    }
    if (cause instanceof NoSuchFileException e) {
      return new Failure(BAD_INPUT, e.getFile() + ": no such file or directory. Check the path.");
    }
    if (cause instanceof AccessDeniedException e) {
      return new Failure(BAD_INPUT, e.getFile() + ": permission denied. Check its access rights.");
    }
    if (cause instanceof IOException && text.equals("Broken pipe")) {
      // The reader, such as head, has seen enough.
      return new Failure(OTHER, "");
    }
    return null;
  }

  private static String text(Throwable cause) {
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }
}
