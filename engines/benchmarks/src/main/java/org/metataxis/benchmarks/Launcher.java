package org.metataxis.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** The command line as users start it. The {@code run} script says where it is. */
final class Launcher {
  private Launcher() {}

  static List<String> command(Object... arguments) {
    return Stream.concat(
            Stream.of(System.getProperty("metataxis.launcher", "./metataxis")),
            Stream.of(arguments).map(String::valueOf))
        .toList();
  }
}
