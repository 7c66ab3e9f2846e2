package org.metataxis.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.metrics.PairedBootstrap;
import org.metataxis.core.metrics.SignTest;

/** What {@code score} found under one metric, and how it is printed. */
record ScoreReport(String metric, double score, @Nullable Comparison comparison) {

  /** The other system's score, and two tests of the difference to it. */
  record Comparison(double score, PairedBootstrap bootstrap, SignTest signs) {}

  static String text(List<ScoreReport> reports) {
    return reports.stream().map(ScoreReport::line).collect(Collectors.joining("\n"));
  }

  static String json(List<ScoreReport> reports) {
    ObjectNode all = JsonNodeFactory.instance.objectNode();
    reports.forEach(report -> report.fill(all.putObject(report.metric)));
    return all.toPrettyString();
  }

  private String line() {
    String own = String.format(Locale.ROOT, "%s %.2f", metric, score);
    if (comparison == null) {
      return own;
    }
    PairedBootstrap bootstrap = comparison.bootstrap;
    SignTest signs = comparison.signs;
    return String.format(
        Locale.ROOT,
        """
        %s against %.2f
          paired bootstrap: difference %+.2f, 95%% interval %+.2f to %+.2f, p = %.4f
          sign test: %d better, %d worse, %d tied, p = %.4f\
        """,
        own,
        comparison.score,
        bootstrap.difference(),
        bootstrap.low(),
        bootstrap.high(),
        bootstrap.pValue(),
        signs.wins(),
        signs.losses(),
        signs.ties(),
        signs.pValue());
  }

  private void fill(ObjectNode node) {
    node.put("score", score);
    if (comparison == null) {
      return;
    }
    PairedBootstrap bootstrap = comparison.bootstrap;
    SignTest signs = comparison.signs;
    node.put("other", comparison.score);
    node.putObject("bootstrap")
        .put("difference", bootstrap.difference())
        .put("low", bootstrap.low())
        .put("high", bootstrap.high())
        .put("p", bootstrap.pValue());
    node.putObject("signTest")
        .put("wins", signs.wins())
        .put("losses", signs.losses())
        .put("ties", signs.ties())
        .put("p", signs.pValue());
  }
}
