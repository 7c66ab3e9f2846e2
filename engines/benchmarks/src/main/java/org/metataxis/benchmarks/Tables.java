package org.metataxis.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.PairedBootstrap;
import org.metataxis.core.metrics.SignTest;

/** Writes the finished experiments' figures into a page, each table between its pair of marks. */
record Tables(List<Experiment> experiments, Talks talks, Path work) {
  private static final int BOOTSTRAP_SAMPLES = 1000;
  private static final String MODEL_COLUMNS =
      "system | dev BLEU | test BLEU | TER | rules | MB on disk | training, CPU s";

  void writeInto(Page page) throws IOException {
    List<String> models = Page.table(MODEL_COLUMNS);
    List<String> strict = Page.table(MODEL_COLUMNS);
    List<String> ablation =
        Page.table("model | changed options | dev BLEU | test BLEU | MB on disk");
    List<String> significance =
        Page.table("system | against | BLEU difference | p, paired bootstrap | p, sign test");
    for (Experiment experiment : experiments.stream().filter(Experiment::isDone).toList()) {
      SystemSpec system = experiment.system();
      if (system.table().equals("models")) {
        models.add(modelRow(system, experiment.figures()));
      } else if (system.table().equals("strict")) {
        strict.add(modelRow(system, experiment.figures()));
      } else if (system.table().equals("ablation")) {
        ablation.add(ablationRow(system, experiment.figures()));
      }
      for (String other : system.against()) {
        Path baseline = testOutputOf(other);
        if (Files.exists(baseline)) {
          significance.add(significanceRow(experiment, other, baseline));
        }
      }
    }
    putIfMeasured(page, "models", models);
    putIfMeasured(page, "strict", strict);
    putIfMeasured(page, "ablation", ablation);
    putIfMeasured(page, "significance", significance);
  }

  private static void putIfMeasured(Page page, String table, List<String> rows) throws IOException {
    if (rows.size() > Page.HEADER_ROWS) {
      page.put(table, rows);
    }
  }

  private static String modelRow(SystemSpec system, JsonNode figures) {
    return Page.row(
        "`%s` | %.2f | %.2f | %.1f | %.1fM | %.0f | %.0f",
        system.name(),
        figures.path("dev").asDouble(),
        figures.path("bleu").asDouble(),
        figures.path("ter").asDouble(),
        figures.path("rules").asDouble() / 1e6,
        figures.path("bytes").asDouble() / 1e6,
        figures.path("trainCpuSeconds").asDouble());
  }

  private static String ablationRow(SystemSpec system, JsonNode figures) {
    return Page.row(
        "`%s` | `%s` | %.2f | %.2f | %.0f",
        system.model(),
        system.options().entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining("`, `")),
        figures.path("dev").asDouble(),
        figures.path("bleu").asDouble(),
        figures.path("bytes").asDouble() / 1e6);
  }

  /** Returns the file with a peer's or one of our systems' translation of the test set. */
  private Path testOutputOf(String name) {
    Path peer = talks.shared().resolve("reference/" + name + ".test.tok");
    return Files.exists(peer) ? peer : work.resolve(name + ".test");
  }

  private String significanceRow(Experiment experiment, String other, Path otherOutput)
      throws IOException {
    Evaluation baseline = talks.bleu(Files.readAllLines(otherOutput), "test");
    Evaluation system = talks.bleu(Files.readAllLines(experiment.output()), "test");
    PairedBootstrap bootstrap = PairedBootstrap.of(baseline, system, BOOTSTRAP_SAMPLES, 1);
    return Page.row(
        "`%s` | `%s` | %+.2f | %s | %s",
        experiment.system().name(),
        other,
        bootstrap.difference(),
        formatProbability(bootstrap.pValue()),
        formatProbability(SignTest.of(baseline, system).pValue()));
  }

  private static String formatProbability(double value) {
    return value < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", value);
  }
}
