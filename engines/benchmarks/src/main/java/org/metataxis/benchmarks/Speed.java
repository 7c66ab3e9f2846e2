package org.metataxis.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures the whole system beside its peers: {@code Speed SHARED WORK PAGE [PART...]}. The parts
 * are {@code peers}, {@code overheads} and {@code presets}. Systems that WORK lacks are trained
 * first. Moses2 takes part if the variable {@code MOSES2} names its program.
 */
public final class Speed {
  private static final List<String> PARTS = List.of("peers", "overheads", "presets");

  private Speed() {}

  /** Runs the named parts, or all, and rewrites the page. */
  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : PARTS;
    if (arguments.length < 3 || !PARTS.containsAll(parts)) {
      throw new IllegalArgumentException(
          "usage: Speed SHARED WORK PAGE [peers|overheads|presets]...");
    }
    Systems systems =
        new Systems(
            new Talks(Path.of(arguments[0])), Files.createDirectories(Path.of(arguments[1])));
    Page page = new Page(Path.of(arguments[2]));
    if (parts.contains("peers")) {
      page.put("peers", new PeerComparison(systems, System.getenv("MOSES2")).rows());
    }
    if (parts.contains("overheads")) {
      page.put("overheads", new Overheads(systems).rows());
    }
    if (parts.contains("presets")) {
      new Presets(systems).writeInto(page);
    }
  }
}
