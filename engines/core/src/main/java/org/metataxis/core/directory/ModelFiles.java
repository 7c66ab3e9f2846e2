package org.metataxis.core.directory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import org.metataxis.core.text.BadInputException;

/** Names a model's files, and checks them against the manifest. */
public final class ModelFiles {
  public static final String MANIFEST = "manifest.json";
  public static final String LANGUAGE_MODEL = "words.lm";
  public static final String RESCORING_MODEL = "rescoring.lm";

  private ModelFiles() {}

  /** Refuses a model with a file that is missing, cut short or changed. */
  public static void verify(Path directory, ManifestContent manifest) {
    manifest
        .files()
        .forEach(
            (name, expected) -> {
              Path file = directory.resolve(name);
              if (!Files.isRegularFile(file)) {
                throw new BadInputException(
                    file, "is missing from the model; copy the whole directory again");
              }
              FileChecksum found = checksum(file);
              if (!found.equals(expected)) {
                String fault =
                    found.bytes() == expected.bytes()
                        ? "does not match its checksum"
                        : "has " + found.bytes() + " bytes, not " + expected.bytes();
                throw new BadInputException(
                    file, fault + "; the model is damaged, so copy or train it again");
              }
            });
  }

  /** Reads a file for its size and checksum. */
  public static FileChecksum checksum(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      CRC32C crc = new CRC32C();
      // A buffer that stays in the processor's cache is quicker than mapping the file.
      ByteBuffer buffer = ByteBuffer.allocateDirect((int) Math.min(1 << 18, channel.size() + 1));
      while (channel.read(buffer.clear()) >= 0) {
        crc.update(buffer.flip());
      }
      return new FileChecksum(channel.size(), HexFormat.of().toHexDigits((int) crc.getValue()));
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be read (" + e.getMessage() + ")");
    }
  }
}
