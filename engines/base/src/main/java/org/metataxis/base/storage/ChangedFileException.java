package org.metataxis.base.storage;

import java.nio.file.Path;

/**
 * A model's file was written to while it was in use. Nothing more can be translated with that
 * model.
 */
public final class ChangedFileException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Names the file. */
  public ChangedFileException(Path file) {
    super(
        file
            + ": was changed while the model was in use. Start again, and replace a model only by renaming a whole directory");
  }
}
