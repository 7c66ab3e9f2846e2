package org.metataxis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.parser.ParserEvaluation;
import org.metataxis.parser.ParserTraining;
import org.metataxis.parser.TrainedParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parser",
    description = "Train a parser on a treebank, or score one.",
    subcommands = {ParserCommand.Train.class, ParserCommand.Score.class})
final class ParserCommand {
  @Command(name = "train", description = "Train a segmenter, tagger and parser.")
  static final class Train extends Subcommand {
    @Option(names = "--language", paramLabel = "CODE", required = true, description = "Such as fr.")
    private String language;

    @Option(
        names = "--treebank",
        paramLabel = "F.conllu",
        required = true,
        description = "Sentences with their dependency trees.")
    private Path treebank;

    @Option(
        names = "--trees",
        paramLabel = "F.penn",
        description = "Constituency trees of the same sentences.")
    private @Nullable Path trees;

    @Option(
        names = "--dev",
        paramLabel = "F.conllu",
        description = "Held-out sentences to score the parser on.")
    private @Nullable Path development;

    @Option(
        names = "--text",
        paramLabel = "F",
        description = "Plain text to learn further words from. Repeatable.")
    private List<Path> texts = new ArrayList<>();

    @Option(
        names = "--out",
        paramLabel = "DIR",
        required = true,
        description = "The parser directory to write.")
    private Path out;

    @Mixin private ThreadsOption threads;

    @Override
    void run(Console console) {
      Stopwatch time = Stopwatch.start();
      ParserTraining training =
          ParserTraining.of(language, treebank)
              .withThreads(threads.count())
              .withProgress(console.display());
      if (trees != null) {
        training = training.withTrees(trees);
      }
      if (development != null) {
        training = training.withDevelopment(development);
      }
      for (Path text : texts) {
        training = training.withText(text);
      }
      training.run(out);
      console.display().note("Trained " + out + " in " + time);
    }
  }

  @Command(name = "score", description = "Score a parser as the CoNLL 2018 shared task does.")
  static final class Score extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "A parser, or a model that has one.")
    private String parser;

    @Parameters(index = "1", paramLabel = "GOLD.conllu", description = "The right trees.")
    private Path gold;

    @Override
    void run(Console console) throws IOException {
      console.out().write(ParserEvaluation.of(TrainedParser.load(parser), gold).table());
    }
  }
}
