package org.metataxis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import org.metataxis.cli.console.Console;
import org.metataxis.cli.console.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: it lists the others, and turns their failures into messages and exit codes. */
@Command(
    name = "metataxis",
    description = "Syntax-based machine translation, trained on your own parallel text.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Metataxis.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    subcommands = {
      DemoCommand.class,
      ParseCommand.class,
      ParserCommand.class,
      AlignCommand.class,
      TrainCommand.class,
      TuneCommand.class,
      TranslateCommand.class,
      ServeCommand.class,
      ScoreCommand.class,
      LmCommand.class,
      InspectCommand.class,
      ExportCommand.class,
      PackCommand.class
    })
final class Metataxis {
  private final Console console;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a failure's stack trace.")
  private boolean debug;

  Metataxis(Console console) {
    this.console = console;
  }

  Console console() {
    return console;
  }

  /** Runs a command line and returns its exit code. */
  int run(String... arguments) {
    CommandLine commandLine =
        new CommandLine(this)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .registerConverter(Charset.class, EncodingOption::parse)
            .setOut(new PrintWriter(console.out()))
            .setErr(console.err());
    if (arguments.length == 0) {
      commandLine.usage(console.err());
      return Failure.BAD_INPUT;
    }
    try {
      try {
        return new RunLast().execute(commandLine.parseArgs(arguments));
      } finally {
        console.display().end();
        console.out().flush();
      }
    } catch (ParameterException e) {
      return report(new Failure(Failure.BAD_INPUT, explain(e)), e);
    } catch (IOException | RuntimeException | Error e) {
      return report(Failure.of(e), e);
    }
  }

  private int report(Failure failure, Throwable cause) {
    if (!failure.message().isEmpty()) {
      console.err().println("metataxis: " + failure.message());
    }
    if (debug) {
      cause.printStackTrace(console.err());
    }
    return failure.exitCode();
  }

  private static String explain(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    String hint = "";
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "Did you mean " + unmatched.getSuggestions().get(0) + "? ";
    }
    return e.getMessage() + "\n" + hint + "See '" + command + " --help'.";
  }

  /** Reads the version that the build wrote into the jar. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Metataxis.class.getPackage().getImplementationVersion();
      return new String[] {"Metataxis " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
