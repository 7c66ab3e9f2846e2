package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Regenerates the tables of {@code docs/results.md}: {@code Results SHARED WORK PAGE [--retest]
 * [SYSTEM...]}. A system whose figures are in WORK already is not run again.
 */
public final class Results {
  private static final String RETEST = "--retest";

  private Results() {}

  /** Runs the named systems, or all, and rewrites the page. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 3) {
      throw new IllegalArgumentException("usage: Results SHARED WORK PAGE [--retest] [SYSTEM...]");
    }
    Talks talks = new Talks(Path.of(arguments[0]));
    Path work = Files.createDirectories(Path.of(arguments[1]));
    List<String> names = new ArrayList<>(List.of(arguments).subList(3, arguments.length));
    boolean retest = names.remove(RETEST);
    Map<String, Experiment> experiments = new LinkedHashMap<>();
    SystemSpec.all()
        .forEach(system -> experiments.put(system.name(), new Experiment(system, talks, work)));
    Systems systems = new Systems(talks, work);
    for (String name : names.isEmpty() ? experiments.keySet() : names) {
      Experiment experiment =
          Objects.requireNonNull(experiments.get(name), "systems.txt has no " + name);
      if (!experiment.isDone()) {
        systems.directory(name);
      } else if (retest && !experiment.system().untuned()) {
        experiment.test(experiment.figures());
      }
    }
    new Tables(List.copyOf(experiments.values()), talks, work)
        .writeInto(new Page(Path.of(arguments[2])));
  }
}
