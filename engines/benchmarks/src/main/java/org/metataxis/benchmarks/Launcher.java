package org.metataxis.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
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

  /** Times a command that must succeed. Its results are thrown away. */
  static double seconds(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    Clock clock = Clock.start();
    if (builder.start().waitFor() != 0) {
      throw new IOException("This failed: " + command);
    }
    return clock.seconds();
  }
}
