package org.metataxis.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.engine.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Show a model's manifest and sizes, or its rules for a word.")
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The model.")
  private String location;

  @Option(names = "--word", paramLabel = "W", description = "List the rules with this source word.")
  private @Nullable String word;

  @Override
  void run(Console console) throws IOException {
    Model model = Model.load(location);
    if (word == null) {
      console.println(model.manifest().toJson().strip());
      return;
    }
    List<Model.StoredRule> rules = model.rulesFor(word);
    for (Model.StoredRule rule : rules) {
      console.println(rule.table() + "\t" + rule.rule() + "\t" + rule.features());
    }
    if (rules.isEmpty()) {
      console.display().note("No rule has the source word '" + word + "'.");
    }
  }
}
