package org.metataxis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.server.ServerOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "serve",
    description =
        "Answer translators' tools as LibreTranslate, DeepL and Apertium do, and show a page.")
final class ServeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The models, one for each language pair.")
  private List<String> locations;

  @Option(
      names = "--memory",
      paramLabel = "F",
      description =
          "Translations to learn from. May be repeated; the last takes corrections, and is created if need be.")
  private List<Path> memories = new ArrayList<>();

  @Mixin private AccessFlags access;

  @Option(
      names = "--glossaries",
      paramLabel = "FOLDER",
      description =
          "Where the glossaries that clients create are kept. Default: beside the memory, or else in the user's data folder.")
  private @Nullable Path glossaries;

  @Option(
      names = "--beam",
      paramLabel = "WIDTH",
      converter = BeamOption.class,
      description = "fast, default, best or a number: wider is slower and misses less.")
  private SearchOptions beam = SearchOptions.defaults();

  @Mixin private ThreadsOption threads;
  @Mixin private LimitFlags limits;

  @Override
  void run(Console console) throws IOException {
    ServerOptions options =
        new ServerOptions(
            locations,
            memories,
            TranslationOptions.defaults().withParsers(Parsers.installed(console.display())),
            beam,
            threads.count(),
            glossaries != null ? glossaries : usualGlossaries(),
            access.access(this),
            limits.limits(this),
            "");
    try (Serving serving = new Serving(console)) {
      serving.untilStopped(options);
    }
  }

  private Path usualGlossaries() {
    if (!memories.isEmpty()) {
      return Path.of(memories.get(memories.size() - 1) + ".glossaries");
    }
    return Optional.ofNullable(System.getenv("XDG_DATA_HOME"))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of)
        .orElse(Path.of(System.getProperty("user.home"), ".local", "share"))
        .resolve(Path.of("metataxis", "glossaries"));
  }
}
