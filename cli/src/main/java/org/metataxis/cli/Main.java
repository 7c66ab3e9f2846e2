package org.metataxis.cli;

import org.metataxis.cli.console.Console;

/** The entry point, and the only class that ends the process. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(new Metataxis(Console.system()).run(arguments));
  }
}
