package org.metataxis.core.directory;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.metataxis.base.storage.StagedOutput;

/**
 * The copies of models and parsers from jars. Each is named by the digest of its manifest, which
 * holds the checksums of all its files, so every load of the same model in any process finds the
 * same copy.
 */
record UnpackedCopies(Path root) {
  /** Opens a file of the folder in the jar. */
  @FunctionalInterface
  interface Packed {
    InputStream open(String name) throws IOException;
  }

  /**
   * Returns the user's own place among the temporary files, or a new one if another user has taken
   * its name.
   */
  static UnpackedCopies ofUser() throws IOException {
    Path fresh = Files.createTempDirectory("metataxis-models");
    Path usual =
        fresh.resolveSibling(
            "metataxis-models-" + System.getProperty("user.name", "").replaceAll("\\W", "_"));
    try {
      return new UnpackedCopies(Files.move(fresh, usual));
    } catch (FileSystemException taken) {
      if (!Files.isDirectory(usual, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(usual).equals(Files.getOwner(fresh))) {
        return new UnpackedCopies(fresh);
      }
      Files.delete(fresh);
      return new UnpackedCopies(usual);
    }
  }

  /**
   * Returns the copy of a folder. Files that it lacks, as after a kill or a cleaning of temporary
   * files, are unpacked.
   *
   * @param files the manifest first; that of a model names further ones
   */
  Path directory(List<String> files, Packed packed) throws IOException {
    Fingerprint digest = new Fingerprint();
    try (InputStream manifest = packed.open(files.get(0))) {
      digest.add(new String(manifest.readAllBytes(), StandardCharsets.UTF_8));
    }
    Path directory = Files.createDirectories(root.resolve(digest.finish()));
    for (String name : files) {
      unpack(packed, name, directory);
    }
    if (files.contains(ModelFiles.MANIFEST)) {
      for (String name : ManifestJson.read(directory).files().keySet()) {
        unpack(packed, name, directory);
      }
    }
    return directory;
  }

  private static void unpack(Packed packed, String name, Path directory) throws IOException {
    if (Files.exists(directory.resolve(name))) {
      return;
    }
    try (InputStream in = packed.open(name);
        StagedOutput out = StagedOutput.beside(directory.resolve(name))) {
      Files.copy(in, out.path(), StandardCopyOption.REPLACE_EXISTING);
      out.commit();
    }
  }
}
