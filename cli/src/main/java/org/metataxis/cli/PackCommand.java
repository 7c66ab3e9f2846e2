package org.metataxis.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.engine.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pack",
    description = "Pack a model as a jar, and print the classpath: location that loads it.")
final class PackCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The model.")
  private Path model;

  @Option(names = "--out", required = true, paramLabel = "F.jar", description = "The jar to write.")
  private Path out;

  @Option(
      names = "--folder",
      paramLabel = "NAME",
      description = "Where the model lies in the jar. Default: models/ and the directory's name.")
  private @Nullable String folder;

  @Override
  void run(Console console) throws IOException {
    String inJar =
        folder != null
            ? folder
            : "models/"
                + String.valueOf(model.toAbsolutePath().normalize().getFileName())
                    .replaceAll("(?U)^\\W|[^\\w.+-]", "_");
    console.println(Model.pack(model, inJar, out));
  }
}
