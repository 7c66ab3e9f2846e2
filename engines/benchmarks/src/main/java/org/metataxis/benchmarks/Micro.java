package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.NgramScorer;
import org.metataxis.chassis.search.Pruning;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.AnalyzedSentence;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * JMH benchmarks of the decoder's inner loops: {@code Micro SHARED WORK PAGE}. An operation is one
 * sentence of dev, and the sentences take turns so that caches are as cold as in real use.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 15, time = 2)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class Micro {
  /** The folder of the data. */
  @Param("")
  public String shared;

  /** The directory of a model with a phrase table and glue. */
  @Param("")
  public String model;

  private PhraseTable phrases;
  private NgramModel languageModel;
  private List<AnalyzedSentence> sources;
  private List<int[]> references;
  private RuleLookup lookup;
  private CubePruning search;
  private int turn;

  /** Runs the benchmarks on {@code dep2str}, and rewrites the page. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("usage: Micro SHARED WORK PAGE");
    }
    Path directory =
        new Systems(new Talks(Path.of(arguments[0])), Path.of(arguments[1])).directory("dep2str");
    List<String> rows = Page.table("benchmark | microseconds a sentence | ±, at 99.9%");
    new Runner(
            new OptionsBuilder()
                .include(Micro.class.getName())
                .param("shared", arguments[0])
                .param("model", directory.toString())
                .build())
        .run().stream()
            .map(run -> run.getPrimaryResult())
            .forEach(
                result ->
                    rows.add(
                        Page.row(
                            "`%s` | %.1f | %.1f",
                            result.getLabel(), result.getScore(), result.getScoreError())));
    new Page(Path.of(arguments[2])).put("micro", rows);
  }

  /** Opens the model's parts, and reads dev. */
  @Setup
  public void open() throws IOException {
    Talks talks = new Talks(Path.of(shared));
    phrases = PhraseTable.open(Path.of(model));
    languageModel = NgramModel.open(Path.of(model, "words.lm"));
    sources = talks.sources("dev");
    references =
        talks.references("dev").stream()
            .map(
                lines ->
                    Arrays.stream(lines.get(0).split(" "))
                        .mapToInt(phrases.vocabularies().target()::id)
                        .toArray())
            .toList();
    lookup = phrases.lookup();
    search =
        new CubePruning(
            phrases.weights(),
            List.of(new NgramScorer(languageModel, null, phrases.weights(), Weights.LM)),
            new Pruning(100, 0.001),
            1);
  }

  /** Scores a reference with the mapped 4-gram model. */
  @Benchmark
  public double languageModelLookup() {
    return languageModel.scoreSentence(references.get(next()));
  }

  /** Finds and ranks the phrases of every span, with nothing remembered from other sentences. */
  @Benchmark
  public SpanChart ruleLookup() {
    return phrases.chart(sources.get(next()), phrases.lookup());
  }

  /** Builds a forest of phrases and glue, and searches it with that model at a beam of 100. */
  @Benchmark
  public List<Derivation> cubePruning() {
    SpanChart chart = phrases.chart(sources.get(next()), lookup);
    return search.search(new Glue(phrases.weights()).chain(chart, part -> Features.NONE));
  }

  private int next() {
    turn = (turn + 1) % sources.size();
    return turn;
  }
}
