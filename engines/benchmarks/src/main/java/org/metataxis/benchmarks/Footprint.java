package org.metataxis.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * What a run of the command line takes.
 *
 * @param heapBytes the most heap in use after a collection
 * @param diskBytes the most that a watched folder grew by
 */
record Footprint(double seconds, double cpuSeconds, long heapBytes, long diskBytes) {
  private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

  static Footprint of(String maxHeap, Path folder, Object... arguments)
      throws IOException, InterruptedException {
    Path log = folder.resolve("gc.log");
    ProcessBuilder command = new ProcessBuilder(Launcher.command(arguments)).inheritIO();
    command
        .environment()
        .put(
            "JAVA_OPTS",
            "-Xmx" + maxHeap + " -Xlog:gc:file=" + log.toAbsolutePath() + "::filecount=0");
    long before = bytesIn(folder.toFile());
    long disk = 0;
    double cpuSeconds = 0;
    Clock clock = Clock.start();
    Process process = command.start();
    for (int tick = 0; !process.waitFor(200, TimeUnit.MILLISECONDS); tick++) {
      cpuSeconds =
          process.info().totalCpuDuration().map(time -> time.toMillis() / 1e3).orElse(cpuSeconds);
      if (tick % 10 == 0) {
        disk = Math.max(disk, bytesIn(folder.toFile()) - before);
      }
    }
    if (process.exitValue() != 0) {
      throw new IOException(command.command() + " failed");
    }
    long heap =
        AFTER_COLLECTION
            .matcher(Files.readString(log))
            .results()
            .mapToLong(match -> Long.parseLong(match.group(1)))
            .max()
            .orElse(0);
    return new Footprint(clock.seconds(), cpuSeconds, heap << 20, disk);
  }

  /** Files vanish while they are counted, which {@link File} takes without an error. */
  private static long bytesIn(File file) {
    File[] entries = file.listFiles();
    return entries == null
        ? file.length()
        : Arrays.stream(entries).mapToLong(Footprint::bytesIn).sum();
  }
}
