package org.metataxis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.OptionalArgument;
import org.metataxis.cli.console.Console;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.flags.ModelNames;
import org.metataxis.flags.TuningFlags;
import org.metataxis.parser.ParserTraining;
import org.metataxis.parser.TrainedParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Train on a small Chinese-English sample and translate new sentences.")
final class DemoCommand extends Subcommand {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      completionCandidates = ModelNames.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: dep2str.")
  private String model = "dep2str";

  @Option(names = "--out", paramLabel = "DIR", description = "Keep the model in this directory.")
  private @Nullable Path out;

  @Option(
      names = "--page",
      paramLabel = "F",
      description =
          "Write the page that explains the translations here. Default: a temporary file.")
  private @Nullable Path page;

  @Option(
      names = "--serve",
      description = "Serve the model, with a page to translate and correct on.")
  private boolean serve;

  @Mixin private PortOption port;
  @Mixin private TuningFlags tuning;
  @Mixin private ThreadsOption threads;

  @Override
  void run(Console console) throws IOException {
    require(!serve || page == null, "--serve has a page of its own. Drop --page");
    int number = port.number(this);
    try (Serving serving = new Serving(console);
        Scratch scratch = Scratch.create()) {
      Sample sample = new Sample(scratch.directory());
      Path directory = out != null ? out : scratch.directory().resolve("model");
      console
          .display()
          .begin(
              "Training a parser and "
                  + model
                  + " on the model-written sample about food and cooking",
              0);
      Path parser = train(sample, directory);
      if (serve) {
        console.display().end();
        console.display().note(DemoServer.HINT);
        serving.untilStopped(
            DemoServer.options(directory, scratch.directory(), number, threads.count()));
        return;
      }
      Path html = page != null ? page : Files.createTempFile("metataxis-demo-", ".html");
      DemoPipeline.Result result =
          DemoPipeline.run(sample.file("demo.zh.txt"), parser, directory, html);
      console.display().end();
      print(
          result,
          Files.readAllLines(sample.file("demo.zh.txt")),
          Files.readAllLines(sample.file("demo.en.txt")),
          console);
      console.println("\n" + DemoDocument.show(sample, parser, directory));
      console.println("\nTo see why each sentence came out so, open " + html.toUri());
    }
  }

  /** Trains the model and a parser at the same time, and returns the parser's directory. */
  private Path train(Sample sample, Path directory) throws IOException {
    TrainingOptions options = TrainingOptions.of(model, "zh", "en").withThreads(threads.count());
    Set<Layer> needed = new Trainer(options, Progress.SILENT).sourceLayers();
    Trainer.checkDestination(directory);
    ParallelText corpus = sample.part("train");
    ParallelText heldOut = sample.part("dev");
    ParserTraining parsing =
        OptionalArgument.apply(
            ParserTraining.of("zh", sample.file("train.zh.conllu")).withThreads(threads.count()),
            needed.contains(Layer.CONSTITUENTS) ? sample.file("train.zh.penn") : null,
            ParserTraining::withTrees);
    Path parser = sample.directory().resolve("parser");
    CompletableFuture<TrainedParser> parsed =
        CompletableFuture.supplyAsync(() -> parsing.run(parser));
    try {
      // A model that is kept or served stores the parser, and so has to wait for it.
      if ((out != null || serve) && !needed.isEmpty()) {
        await(parsed);
        options = options.withSourceParser(parser);
      }
      Training.of(options)
          .on(corpus)
          .tunedOn(heldOut)
          .withTuning(tuning.options(threads.count()))
          .run(directory);
    } finally {
      await(parsed);
    }
    return parser;
  }

  private static void await(CompletableFuture<TrainedParser> parsed) {
    try {
      parsed.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void print(
      DemoPipeline.Result result, List<String> sources, List<String> references, Console console)
      throws IOException {
    List<String> translations = result.translations();
    for (int i = 0; i < sources.size(); i++) {
      console.println(sources.get(i) + "\t" + translations.get(i));
    }
    double bleu =
        Evaluation.of(
                new Bleu(Tokenization.MTEVAL_13A, false),
                translations,
                references.stream().map(List::of).toList())
            .score();
    console.printf(
        "\nBLEU %.1f on these %d sentences, none of which was trained or tuned on.",
        bleu, sources.size());
    console.println("The sample is easy on purpose: real text scores far lower.");
    console.println("\n" + result.derivation());
  }
}
