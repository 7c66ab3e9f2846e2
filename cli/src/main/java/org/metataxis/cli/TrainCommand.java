package org.metataxis.cli;

import org.metataxis.cli.console.Console;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.flags.TrainingFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "train", description = "Train a model on parallel text, and tune it.")
final class TrainCommand extends Subcommand {
  @Mixin private TrainingFlags flags;

  @Option(names = "--tokenized", description = "Plain text is already tokens.")
  private boolean tokenized;

  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) {

    Stopwatch time = Stopwatch.start();
    flags
        .training(tokenized, encoding.charset(), threads.count())
        .withProgress(console.display())
        .withParsers(Parsers.installed(console.display()))
        .run(flags.out());
    console.display().note("Trained " + flags.out() + " in " + time);
  }
}
