package org.metataxis.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Measures the default systems for {@code docs/speed.md}: {@code Speed SHARED WORK PAGE [PART...]}.
 * The parts are {@code overheads}, {@code presets} and {@code rates}, for which the variable {@code
 * MOSES2} must name that program. Systems that WORK lacks are trained first.
 */
public final class Speed {
  private static final List<String> PARTS = List.of("overheads", "presets", "rates");

  private Speed() {}

  /** Runs the named parts, or all, and rewrites the page. */
  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : PARTS;
    if (arguments.length < 3 || !PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("usage: Speed SHARED WORK PAGE " + PARTS);
    }
    Systems systems =
        new Systems(
            new Talks(Path.of(arguments[0])), Files.createDirectories(Path.of(arguments[1])));
    Page page = new Page(Path.of(arguments[2]));
    if (parts.contains("overheads")) {
      page.put("overheads", new Overheads(systems).rows());
    }
    if (parts.contains("rates")) {
      String moses2 = Objects.requireNonNull(System.getenv("MOSES2"), "MOSES2 is not set");
      page.put("rates", new Rates(systems, moses2).rows());
    }
    if (parts.contains("presets")) {
      new Presets(systems).writeInto(page);
    }
  }
}
