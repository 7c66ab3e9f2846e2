package org.metataxis.core.directory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.metataxis.core.text.BadInputException;

/**
 * A copy of the options that shaped a model's files. The manifest may be edited and so has no
 * checksum, but this file has.
 */
public final class FixedOptions {
  private static final String FILE = "fixed.options";

  private FixedOptions() {}

  /** Writes the copy into a model directory. */
  public static void write(String model, Map<String, String> options, Path directory) {
    Path file = directory.resolve(FILE);
    try {
      Files.writeString(file, text(model, options));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a manifest in which one of them was changed. */
  public static void verify(Path directory, ManifestContent manifest) {
    Path file = directory.resolve(FILE);
    if (!Files.exists(file)) {
      return;
    }
    List<String> stated = text(manifest.model(), manifest.design().options()).lines().toList();
    try {
      for (String trained : Files.readAllLines(file)) {
        if (!stated.contains(trained)) {
          throw new BadInputException(
              directory.resolve(ModelFiles.MANIFEST),
              "was altered: the model was trained with "
                  + trained
                  + ". Restore that, or train again");
        }
      }
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be read (" + e.getMessage() + ")");
    }
  }

  private static String text(String model, Map<String, String> options) {

    return options.entrySet().stream()
        .map(option -> option.getKey() + "=" + option.getValue() + "\n")
        .collect(Collectors.joining("", "model=" + model + "\n", ""));
  }
}
