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
    boolean all = names.isEmpty();
    boolean withConsensus = names.remove(ConsensusExperiment.NAME) || all;
    for (String name : all ? experiments.keySet() : names) {
      Experiment experiment =
          Objects.requireNonNull(experiments.get(name), "systems.txt has no " + name);
      if (!experiment.isDone()) {
        experiment.run();
      } else if (retest) {
        experiment.test(experiment.figures());
      }
    }
    List<Experiment> systems = List.copyOf(experiments.values());
    ConsensusExperiment consensus = new ConsensusExperiment(systems, talks, work);
    if (withConsensus && !consensus.isDone()) {
      consensus.run();
    }
    new Tables(systems, talks, work).writeInto(Path.of(arguments[2]));
  }
}
