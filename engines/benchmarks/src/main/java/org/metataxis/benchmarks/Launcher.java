package org.metataxis.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command line as users start it. The {@code run} script says where it is. */
final class Launcher {
  private static final Pattern REPORT = Pattern.compile("Translated .* in ([\\d.]+) s");

  private Launcher() {}

  static List<String> command(Object... arguments) {
    return Stream.concat(
            Stream.of(System.getProperty("metataxis.launcher", "./metataxis")),
            Stream.of(arguments).map(String::valueOf))
        .toList();
  }

  /** Times a command until it prints its first line, and ends it there. */
  static double secondsToFirstLine(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    Clock clock = Clock.start();
    Process process = builder.start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      Objects.requireNonNull(out.readLine(), "The command printed nothing");
      double seconds = clock.seconds();
      process.destroy();
      process.waitFor();
      return seconds;
    }
  }

  /** Runs a translation into a file, and returns the time that it reports, which omits loading. */
  static double reportedSeconds(List<String> command, Path out)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectOutput(out.toFile()).start();
    String log = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher report = REPORT.matcher(log);
    if (process.waitFor() != 0 || !report.find()) {
      throw new IOException("This failed: " + command + "\n" + log);
    }
    return Double.parseDouble(report.group(1));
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
