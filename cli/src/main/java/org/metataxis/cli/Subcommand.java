package org.metataxis.cli;

import java.util.concurrent.Callable;
import org.metataxis.cli.console.Console;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that does work. It succeeds by returning, and fails by throwing. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  abstract void run(Console console) throws Exception;

  @Override
  public final Integer call() throws Exception {
    run(((Metataxis) spec.root().userObject()).console());
    return ExitCode.OK;
  }

  /** Reports wrong usage unless a condition on the arguments holds. */
  final void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
