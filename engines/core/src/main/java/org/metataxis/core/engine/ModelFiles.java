package org.metataxis.core.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.metataxis.core.text.BadInputException;

/** Finds a model's files, and checks them against the manifest. */
final class ModelFiles {
  static final String LANGUAGE_MODEL = "words.lm";
  static final String RECASER = "target.case";

  private static final String CLASSPATH = "classpath:";

  private ModelFiles() {}

  /** Returns the directory at a location. One inside a jar is unpacked, since tables are mapped. */
  static Path resolve(String location) {
    try {
      if (!location.startsWith(CLASSPATH)) {
        return location.startsWith("file:") ? fileOf(location) : Path.of(location);
      }
      String folder = location.substring(CLASSPATH.length()).replaceAll("^/+|/+$", "");
      URL manifest = resource(folder, Manifest.FILE);
      return manifest.getProtocol().equals("file")
          ? Objects.requireNonNull(Path.of(manifest.toURI()).getParent())
          : unpack(folder);
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new BadInputException(location, "cannot be opened as a model (" + e.getMessage() + ")");
    }
  }

  private static Path fileOf(String url) throws URISyntaxException {
    return Path.of(new URI(url.replace(" ", "%20")).getSchemeSpecificPart());
  }

  private static URL resource(String folder, String name) {
    String path = folder.isEmpty() ? name : folder + "/" + name;
    return Stream.of(
            Thread.currentThread().getContextClassLoader(), ModelFiles.class.getClassLoader())
        .filter(Objects::nonNull)
        .map(loader -> loader.getResource(path))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(CLASSPATH + folder, name + " is not on the classpath there"));
  }

  private static Path unpack(String folder) throws IOException {
    Path directory = Files.createTempDirectory("metataxis-model");
    directory.toFile().deleteOnExit();
    copy(folder, Manifest.FILE, directory);
    for (String name : Manifest.read(directory).files().keySet()) {
      copy(folder, name, directory);
    }
    return directory;
  }

  private static void copy(String folder, String name, Path directory) throws IOException {
    directory.resolve(name).toFile().deleteOnExit();
    try (InputStream in = resource(folder, name).openStream()) {
      Files.copy(in, directory.resolve(name));
    }
  }

  /** Refuses a model with a file that is missing, cut short or changed. */
  static void verify(Path directory, Manifest manifest) {
    manifest
        .files()
        .forEach(
            (name, expected) -> {
              Path file = directory.resolve(name);
              if (!Files.isRegularFile(file)) {
                throw new BadInputException(
                    file, "is missing from the model; copy the whole directory again");
              }
              Manifest.Checksum found = checksum(file);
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

  static Manifest.Checksum checksum(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      CRC32C crc = new CRC32C();
      for (long at = 0; at < channel.size(); at += Integer.MAX_VALUE) {
        crc.update(
            channel.map(
                FileChannel.MapMode.READ_ONLY,
                at,
                Math.min(Integer.MAX_VALUE, channel.size() - at)));
      }
      return new Manifest.Checksum(
          channel.size(), HexFormat.of().toHexDigits((int) crc.getValue()));
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be read (" + e.getMessage() + ")");
    }
  }
}
