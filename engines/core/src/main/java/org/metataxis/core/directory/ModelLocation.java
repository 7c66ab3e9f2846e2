package org.metataxis.core.directory;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/** Where a model is: a path, a {@code file:} URL or a {@code classpath:} folder. */
public record ModelLocation(String text) {
  static final String CLASSPATH = "classpath:";

  /** Tells whether the location is a folder of the class path. */
  public boolean isOnClasspath() {
    return text.startsWith(CLASSPATH);
  }

  /** Returns the place of a location that must be a path or a {@code file:} URL. */
  public Path path() {
    if (isOnClasspath()) {
      throw new BadInputException(text, "must be a path or a file: URL");
    }
    return directory();
  }

  /** Returns the directory. One inside a jar is unpacked once, since tables are mapped. */
  public Path directory() {
    return directory(List.of(ModelFiles.MANIFEST));
  }

  /** The same for a folder with these files. A model's manifest among them names further ones. */
  public Path directory(List<String> files) {
    try {
      Path plain = plainDirectory(files.get(0));
      return plain != null
          ? plain
          : UnpackedCopies.ofUser().directory(files, name -> resource(name).openStream());
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new BadInputException(text, "cannot be opened as a model (" + e.getMessage() + ")");
    }
  }

  /**
   * Returns what is equal for two locations of one model: the real place, and the manifest, which
   * holds the weights and all checksums. It is null if there is no manifest to read.
   */
  public @Nullable String identity() {
    try {
      Path plain = plainDirectory(ModelFiles.MANIFEST);
      if (plain != null) {
        return plain.toRealPath() + "\n" + Files.readString(plain.resolve(ModelFiles.MANIFEST));
      }
      URL manifest = resource(ModelFiles.MANIFEST);
      try (InputStream in = manifest.openStream()) {
        return manifest + "\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException | BadInputException e) {
      return null;
    }
  }

  /** Tells whether the folder is there, with a file. */
  boolean holds(String file) {
    try {
      Path plain = plainDirectory(file);
      return plain == null || Files.exists(Workspace.current(plain).resolve(file));
    } catch (URISyntaxException | IllegalArgumentException | BadInputException e) {
      return false;
    }
  }

  /** Returns null for a folder inside a jar. */
  private @Nullable Path plainDirectory(String sign) throws URISyntaxException {
    if (!isOnClasspath()) {
      return Path.of(text.startsWith("file:") ? pathOf(text, File.separatorChar == '\\') : text);
    }
    URL manifest = resource(sign);
    return manifest.getProtocol().equals("file") ? Path.of(manifest.toURI()).getParent() : null;
  }

  /** Reads a {@code file:} URL as people write it (RFC 8089), spaces and backslashes included. */
  static String pathOf(String url, boolean onWindows) throws URISyntaxException {
    String escaped = (onWindows ? url.replace('\\', '/') : url).replace(" ", "%20");
    String path = new URI(escaped).getSchemeSpecificPart().replaceFirst("^//(?i:localhost)?/", "/");
    return onWindows ? path.replaceFirst("^/+([A-Za-z]:)", "$1") : path;
  }

  private URL resource(String name) {
    String folder = text.substring(CLASSPATH.length()).replaceAll("^/+|/+$", "");
    String path = folder.isEmpty() ? name : folder + "/" + name;
    return Stream.of(
            Thread.currentThread().getContextClassLoader(), ModelLocation.class.getClassLoader())
        .filter(Objects::nonNull)
        .map(loader -> loader.getResource(path))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(CLASSPATH + folder, name + " is not on the classpath there"));
  }
}
