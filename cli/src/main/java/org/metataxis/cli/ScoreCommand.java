package org.metataxis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Chrf;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Metric;
import org.metataxis.core.metrics.PairedBootstrap;
import org.metataxis.core.metrics.SignTest;
import org.metataxis.core.metrics.Ter;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Scripts;
import org.metataxis.files.corpus.References;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Measure translations against references.")
final class ScoreCommand extends Subcommand {
  private static final int BOOTSTRAP_SAMPLES = 1000;
  private static final int UNSPACED_PER_SPACE = 4;

  enum MetricName {
    BLEU,
    CHRF,
    TER
  }

  enum Style {
    TEXT,
    JSON
  }

  @Parameters(paramLabel = "HYPOTHESES", description = "A translation a line; - is standard input.")
  private Path hypotheses;

  @Option(
      names = "--reference",
      paramLabel = "F",
      arity = "1..*",
      required = true,
      description = "One file per reference translation.")
  private List<Path> references;

  @Option(
      names = "--metric",
      paramLabel = "bleu|chrf|ter",
      split = ",",
      defaultValue = "bleu",
      description = "Default: bleu.")
  private List<MetricName> metrics;

  @Option(
      names = "--tokenize",
      paramLabel = "13a|zh|char|none",
      description = "How BLEU splits lines; zh and char also apply to TER. Default: 13a.")
  private String tokenize = "13a";

  @Option(names = "--lowercase", description = "Ignore case, as TER always does.")
  private boolean lowercase;

  @Option(
      names = "--compare",
      paramLabel = "OTHER",
      description = "Test the difference to another system's translations.")
  private @Nullable Path other;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the bootstrap. Default: 1.")
  private long seed = 1;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Style style = Style.TEXT;

  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) throws IOException {
    List<Metric> chosen = metrics.stream().distinct().map(this::metric).toList();
    List<ScoreReport> reports;
    try (Inputs inputs = encoding.inputs(console)) {
      List<String> lines = inputs.lines(hypotheses);
      if (lines.isEmpty()) {
        throw new BadInputException(hypotheses, "has no translations to score");
      }
      List<List<String>> expected = matching(references, lines, inputs);
      warnIfUnspaced(expected, console);
      List<String> baseline =
          other == null
              ? null
              : matching(List.of(other), lines, inputs).stream().map(row -> row.get(0)).toList();
      reports = chosen.stream().map(metric -> report(metric, lines, expected, baseline)).toList();
    }
    console.println(style == Style.JSON ? ScoreReport.json(reports) : ScoreReport.text(reports));
  }

  private void warnIfUnspaced(List<List<String>> expected, Console console) {
    String text = expected.stream().flatMap(List::stream).collect(Collectors.joining());
    long unspaced = text.codePoints().filter(Scripts::isUnspaced).count();
    boolean byWords = metrics.contains(MetricName.BLEU) || metrics.contains(MetricName.TER);
    if (byWords
        && tokenize.matches("(?i)13a|none")
        && unspaced > UNSPACED_PER_SPACE * text.chars().filter(c -> c == ' ').count()
        && 3 * unspaced > text.length()) {
      console
          .display()
          .warn(
              "The references are written without spaces, so whole clauses count as words. Use --tokenize zh for Chinese, and --tokenize char for Japanese, Thai and the like");
    }
  }

  private List<List<String>> matching(List<Path> files, List<String> lines, Inputs inputs) {
    return References.read(files, inputs::lines, String::isBlank, hypotheses, lines.size());
  }

  private ScoreReport report(
      Metric metric,
      List<String> lines,
      List<List<String>> expected,
      @Nullable List<String> otherLines) {
    Evaluation system = Evaluation.of(metric, lines, expected);
    if (otherLines == null) {
      return new ScoreReport(metric.name(), system.score(), null);
    }
    Evaluation baseline = Evaluation.of(metric, otherLines, expected);
    return new ScoreReport(
        metric.name(),
        system.score(),
        new ScoreReport.Comparison(
            baseline.score(),
            PairedBootstrap.of(baseline, system, BOOTSTRAP_SAMPLES, seed),
            SignTest.of(baseline, system)));
  }

  private Metric metric(MetricName name) {
    Tokenization tokenization = Tokenization.named(tokenize);
    return switch (name) {
      case BLEU -> new Bleu(tokenization, lowercase);
      case CHRF -> new Chrf(lowercase);
      case TER ->
          tokenization == Tokenization.CHINESE || tokenization == Tokenization.CHARACTERS
              ? new Ter(tokenization, true)
              : new Ter();
    };
  }
}
