package org.metataxis.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.engine.DevelopmentSet;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Tuner;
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

  @Mixin private TuningChoices tuning;
  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) {
    Manifest manifest = Manifest.read(directory);
    Side from =
        new Side(manifest.sourceLanguage(), tokenized, manifest.layers(), console.display());
    Side to = new Side(manifest.targetLanguage(), tokenized, Set.of(), console.display());
    DevelopmentSet dev;
    try (Inputs inputs = encoding.inputs(console)) {
      dev =
          DevelopmentFiles.read(inputs, source, sourceTrees, references, from, to, threads.count());
    }
    new Tuner(tuning.options(threads.count()), console.display()).tune(directory, dev);
  }
}
