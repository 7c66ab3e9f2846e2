package org.metataxis.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.PairedBootstrap;
import org.metataxis.core.metrics.SignTest;

/** Writes the finished experiments' figures into a page, each table between its pair of marks. */
record Tables(List<Experiment> experiments, Talks talks, Path work) {
  static final int BOOTSTRAP_SAMPLES = 1000;

  void writeInto(Path page) throws IOException {
    Map<String, List<String>> tables = new LinkedHashMap<>();
    for (Experiment experiment : experiments.stream().filter(Experiment::isDone).toList()) {
      SystemSpec system = experiment.system();
      JsonNode figures = experiment.figures();
      boolean followsTree = figures.path("pseudo").asDouble() > 0;
      if (system.table().equals("models")) {
        add(
            tables,
            "models",
            "system | dev BLEU | test BLEU | TER | rules | MB on disk | training, CPU s | tuning, CPU s",
            "`%s` | %.2f | %.2f | %.1f | %.1fM | %.0f | %.0f | %.0f",
            system.name(),
            figures,
            "dev",
            "bleu",
            "ter",
            "rules",
            "bytes",
            "trainCpuSeconds",
            "tuneCpuSeconds");
      } else if (!system.table().equals("peer")) {
        String options =
            (system.strict() ? " strict " : " ")
                + system.options().entrySet().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(" "));
        add(
            tables,
            system.table(),
            "system and options | dev BLEU | test BLEU | TER | rules"
                + (followsTree ? " | % reordering" : ""),
            "%s | %.2f | %.2f | %.1f | %.1fM" + (followsTree ? " | %.1f" : ""),
            "`" + system.name() + "`:" + options,
            figures,
            "dev",
            "bleu",
            "ter",
            "rules",
            "reordering");
      }
      if (system.table().equals("models") && followsTree) {
        add(
            tables,
            "steps",
            "system | % pseudo | % reordering | % sentences with a phrasal rule | % phrasal rules in those",
            "`%s` | %.1f | %.1f | %.1f | %.1f",
            system.name(),
            figures,
            "pseudo",
            "reordering",
            "phrasalSentences",
            "phrasalRules");
      }
      for (String other : system.against()) {
        compare(system.name(), other, tables);
      }
    }
    ConsensusExperiment consensus = new ConsensusExperiment(experiments, talks, work);
    if (consensus.isDone()) {
      tables.put(ConsensusExperiment.NAME, consensus.rows());
    }
    String text = Files.readString(page);
    for (Map.Entry<String, List<String>> table : tables.entrySet()) {
      text = replace(text, table.getKey(), table.getValue());
    }
    Files.writeString(page, text);
  }

  private static void add(
      Map<String, List<String>> tables,
      String table,
      String header,
      String row,
      String name,
      JsonNode figures,
      String... fields) {
    Stream<Double> values =
        Arrays.stream(fields)
            .map(
                field ->
                    figures.path(field).asDouble()
                        / (field.equals("rules") || field.equals("bytes") ? 1e6 : 1));
    rows(tables, table, header)
        .add(String.format(Locale.ROOT, row, Stream.concat(Stream.of(name), values).toArray()));
  }

  private static List<String> rows(Map<String, List<String>> tables, String table, String header) {
    return tables.computeIfAbsent(table, key -> Page.table(header));
  }

  private void compare(String name, String other, Map<String, List<String>> tables)
      throws IOException {
    Path peer = talks.shared().resolve("reference/" + other + ".test.tok");
    Path baselineFile = Files.exists(peer) ? peer : work.resolve(other + ".test");
    if (Files.exists(baselineFile)) {
      Evaluation baseline = talks.bleu(Files.readAllLines(baselineFile), "test");
      Evaluation system = talks.bleu(Files.readAllLines(work.resolve(name + ".test")), "test");
      PairedBootstrap bootstrap = PairedBootstrap.of(baseline, system, BOOTSTRAP_SAMPLES, 1);
      rows(
              tables,
              "significance",
              "system | against | BLEU difference | p, paired bootstrap | p, sign test")
          .add(
              String.format(
                  Locale.ROOT,
                  "`%s` | `%s` | %+.2f | %s | %s",
                  name,
                  other,
                  bootstrap.difference(),
                  p(bootstrap.pValue()),
                  p(SignTest.of(baseline, system).pValue())));
    }
  }

  static String p(double value) {
    return value < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", value);
  }

  static String replace(String page, String table, List<String> rows) {
    String opening = "<!-- table " + table + " -->\n";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalArgumentException("The page has no marks for the table " + table);
    }
    return page.substring(0, start)
        + opening
        + rows.stream().map(row -> "| " + row + " |\n").collect(Collectors.joining())
        + page.substring(end);
  }
}
