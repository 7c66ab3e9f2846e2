package org.metataxis.cli.parsers;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;

/** Checks a downloaded file against the checksum that Maven keeps beside it. */
final class Downloads {
  private Downloads() {}

  /**
   * Tells whether a file is there and sound, and deletes it if it is not sound. A large one takes
   * seconds, so the verdict is kept beside it, for as long as it keeps its size and date.
   */
  static boolean isSound(Path file) {
    Path checksum = Path.of(file + ".sha1");
    Path verdict = Path.of(file + ".metataxis-verified");
    if (!Files.isRegularFile(file) || !Files.isRegularFile(checksum)) {
      return Files.isRegularFile(file);
    }
    try {
      String stamp = Files.size(file) + " " + Files.getLastModifiedTime(file);
      if (Files.isRegularFile(verdict) && Files.readString(verdict).equals(stamp)) {
        return true;
      }
      if (!Files.readString(checksum, StandardCharsets.ISO_8859_1)
          .toLowerCase(Locale.ROOT)
          .contains(sha1(file))) {
        Files.delete(file);
        return false;
      }
      if (Files.isWritable(file.resolveSibling(""))) {
        Files.writeString(verdict, stamp);
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot check " + file + ", or remove it if damaged: " + e, e);
    }
  }

  private static String sha1(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-1"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
