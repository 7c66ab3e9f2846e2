package org.metataxis.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures the default systems for {@code docs/speed.md}: {@code Speed SHARED WORK PAGE [PART...]}.
 * The parts are {@code overheads} and {@code presets}. Systems that WORK lacks are trained first.
 */
public final class Speed {
  private static final List<String> PARTS = List.of("overheads", "presets");

  private Speed() {}

  /** Runs the named parts, or all, and rewrites the page. */
  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : PARTS;
    if (arguments.length < 3 || !PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("usage: Speed SHARED WORK PAGE [overheads|presets]...");
    }
    Systems systems =
        new Systems(
            new Talks(Path.of(arguments[0])), Files.createDirectories(Path.of(arguments[1])));
    Page page = new Page(Path.of(arguments[2]));
    if (parts.contains("overheads")) {
      page.put("overheads", new Overheads(systems).rows());
    }
    if (parts.contains("presets")) {
      new Presets(systems).writeInto(page);
    }
  }
}
