package org.metataxis.cli;

import picocli.CommandLine.Option;

/** The option of every command that works in parallel. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = PositiveCount.class,
      description = "Threads to use; the result is the same. Default: one per processor.")
  private int count = Runtime.getRuntime().availableProcessors();

  int count() {
    return count;
  }
}
