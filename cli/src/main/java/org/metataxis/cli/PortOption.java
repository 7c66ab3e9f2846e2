package org.metataxis.cli;

import picocli.CommandLine.Option;

/** The option of every command that starts a server. */
final class PortOption {
  private static final int LAST = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The server's port, or 0 for any free one. Default: 5000.")
  private int number = 5000;

  /** Returns the port, unless it is wrong usage of a command. */
  int number(Subcommand command) {
    command.require(number >= 0 && number <= LAST, "--port must be from 0 to " + LAST);
    return number;
  }
}
