package org.metataxis.core.text;

/**
 * A fault in what the user supplied. The message names the place, the cause and, if known, the fix.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a fault that has no place in a file, such as a wrong option. */
  public BadInputException(String message) {
    super(message);
  }

  /** Reports a fault of a whole file. */
  public BadInputException(Object file, String cause) {
    super(file + ": " + cause);
  }

  /** Reports a fault at a line, counted from 1. */
  public BadInputException(Object file, long line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }
}
