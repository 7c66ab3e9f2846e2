package org.metataxis.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.engine.Tuner;
import org.metataxis.core.io.ParallelText;
import org.metataxis.flags.StandardInput;
import org.metataxis.flags.TuningFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tune", description = "Fit a model's feature weights to held-out sentences.")
final class TuneCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The model, whose weights are replaced.")
  private Path directory;

  @Option(
      names = "--source",
      paramLabel = "F",
      required = true,
      description = "CoNLL-U, Penn brackets, or one sentence a line.")
  private Path source;

  @Option(
      names = "--source-trees",
      paramLabel = "F",
      description = "Further trees of the same sentences.")
  private @Nullable Path sourceTrees;

  @Option(
      names = "--reference",
      paramLabel = "F",
      arity = "1..*",
      required = true,
      description = "Their translations, one file per reference.")
  private List<Path> references;

  @Option(names = "--tokenized", description = "Plain text is already tokens.")
  private boolean tokenized;

  @Mixin private TuningFlags tuning;
  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) {
    ParallelText text =
        ParallelText.of(
            StandardInput.asFile(source),
            sourceTrees,
            references.stream().map(StandardInput::asFile).toList());
    new Tuner(tuning.options(threads.count()), console.display())
        .tune(directory, encoding.reading(text, tokenized), Parsers.installed(console.display()));
  }
}
