package org.metataxis.base.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/** The files that a run reads, none of which it may replace, under any name or link. */
public final class InputFiles {
  private final Map<Object, Path> byIdentity = new HashMap<>();

  private InputFiles() {}

  /** Takes files, and directories such as a model's with all their files. Null stands for none. */
  public static InputFiles of(@Nullable Path... inputs) {
    return of(Arrays.stream(inputs).filter(Objects::nonNull).toList());
  }

  /** The same for a list. */
  public static InputFiles of(List<Path> inputs) {
    InputFiles files = new InputFiles();
    for (Path input : inputs) {
      try (Stream<Path> all = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
        all.forEach(file -> identity(file).ifPresent(key -> files.byIdentity.put(key, file)));
      } catch (IOException | UncheckedIOException expected) {
        // Whoever reads the input will word the fault.
      }
    }
    return files;
  }

  /**
   * Checks a file that is about to be written.
   *
   * @throws BadInputException if it is one of the inputs
   */
  public void requireOther(Path output) {
    Path input = identity(output).map(byIdentity::get).orElse(null);
    if (input != null) {
      throw new BadInputException(
          output,
          (input.equals(output) ? "is an input" : "is an input, as " + input + ",")
              + " and would be replaced. Write to another place");
    }
  }

  /** A device or a pipe has none, since writing to it replaces nothing. */
  private static Optional<Object> identity(Path file) {
    try {
      // The folders of an output are created as needed, so a name such as new/../a.md reaches a.md.
      Path reached = Files.exists(file) ? file : file.normalize();
      BasicFileAttributes attributes = Files.readAttributes(reached, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        return Optional.empty();
      }
      return Optional.of(
          attributes.fileKey() != null ? attributes.fileKey() : reached.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
