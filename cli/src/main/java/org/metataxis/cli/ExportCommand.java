package org.metataxis.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.cli.console.Console;
import org.metataxis.core.engine.Exporter;
import org.metataxis.core.engine.Model;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.TreeRepair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a model's rules, language models and weights as text.")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The model.")
  private String location;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR2",
      description = "The folder to write.")
  private Path out;

  @Option(
      names = "--for",
      paramLabel = "F",
      description = "Only the rules that may apply to these tokens or trees.")
  private @Nullable Path text;

  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) {
    Exporter exporter = new Exporter(Model.load(location), console.display(), InputFiles.of(text));
    if (text == null) {
      exporter.write(out);
      return;
    }
    try (SentenceReader reader =
        SentenceReader.open(
            text, new ReadOptions("und", true, encoding.charset()), new TreeRepair.Tally())) {
      exporter.write(out, reader.readAll());
    }
  }
}
