package org.metataxis.spark;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.flags.FlagNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The class to give to {@code spark-submit}. */
@Command(
    name = "metataxis-spark",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    subcommands = {ParseJob.class, TrainJob.class, TranslateJob.class})
public final class Main {
  private Main() {}

  /** Runs one command. As on one machine, bad input ends it with exit code 2. */
  public static void main(String[] arguments) {
    int code = commandLine().execute(arguments);
    if (code != 0) {
      System.exit(code);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              BadInputException bad = badInputIn(failure);
              if (bad == null) {
                throw failure;
              }
              command
                  .getErr()
                  .println("metataxis: " + FlagNames.reword(String.valueOf(bad.getMessage())));
              return CommandLine.ExitCode.USAGE;
            });
  }

  /** Returns the fault of the input behind a failure, however Spark or UIMA wrapped it. */
  static @Nullable BadInputException badInputIn(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException bad) {
        return bad;
      }
    }
    return null;
  }
}
