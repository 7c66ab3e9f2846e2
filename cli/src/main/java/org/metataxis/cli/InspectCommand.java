package org.metataxis.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.RuleOrigins;
import org.metataxis.core.result.TrainingPair;
import org.metataxis.core.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Show a model's manifest and sizes, its rules for a word, or the pairs behind a rule.")
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The model.")
  private String location;

  @Option(names = "--word", paramLabel = "W", description = "List the rules with this source word.")
  private @Nullable String word;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description = "List the training pairs that have this rule, such as 'file → datei'.")
  private @Nullable String sought;

  @Override
  void run(Console console) throws IOException {
    require(word == null || sought == null, "Give --word or --rule, not both");
    Model model = Model.load(location);
    if (sought != null) {
      listPairs(new RuleOrigins(model), sought.replace(" -> ", " → "), console);
      return;
    }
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

  private void listPairs(RuleOrigins origins, String rule, Console console) throws IOException {
    require(
        rule.contains(" →"),
        "--rule needs both sides with an arrow between them, as in 'file -> datei'");
    if (!origins.hasCorpus()) {
      throw new BadInputException(
          location, "does not hold its training text, as a compact model with phrases does");
    }
    List<TrainingPair> pairs = origins.pairsOf(rule, Integer.MAX_VALUE);
    for (TrainingPair pair : pairs) {
      console.println(pair.toString());
    }
    if (pairs.isEmpty()) {
      console.display().note("No training pair has that rule. Its words must be in lower case.");
    }
  }
}
