package org.metataxis.cli;

import java.time.Duration;
import org.metataxis.server.service.ServerLimits;
import picocli.CommandLine.Option;

/** The flags that say how much a server takes on. */
final class LimitFlags {
  private static final int BITS_OF_MEBIBYTE = 20;
  private static final int LONGEST_QUEUE = 10_000;

  @Option(
      names = "--max-characters",
      paramLabel = "N",
      converter = PositiveCount.class,
      description = "The most text in a request. Default: ${DEFAULT-VALUE}.")
  private int characters = ServerLimits.DEFAULT.characters();

  @Option(
      names = "--max-file-size",
      paramLabel = "MIB",
      converter = PositiveCount.class,
      description = "The largest file. Default: ${DEFAULT-VALUE}.")
  private int mebibytes = (int) (ServerLimits.DEFAULT.fileBytes() >> BITS_OF_MEBIBYTE);

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      description = "How many requests may wait in each queue. Default: ${DEFAULT-VALUE}.")
  private int waiting = ServerLimits.DEFAULT.waiting();

  @Option(
      names = "--max-seconds",
      paramLabel = "S",
      converter = PositiveCount.class,
      description = "The time for a request's text, with its wait. Default: ${DEFAULT-VALUE}.")
  private int seconds = (int) ServerLimits.DEFAULT.textTime().toSeconds();

  @Option(
      names = "--max-file-seconds",
      paramLabel = "S",
      converter = PositiveCount.class,
      description = "The same for a file. Default: ${DEFAULT-VALUE}.")
  private int fileSeconds = (int) ServerLimits.DEFAULT.fileTime().toSeconds();

  /** Returns the limits, unless the flags are wrong usage of a command. */
  ServerLimits limits(Subcommand command) {
    command.require(
        waiting >= 0 && waiting <= LONGEST_QUEUE, "--max-queue must be from 0 to " + LONGEST_QUEUE);
    return new ServerLimits(
        characters,
        (long) mebibytes << BITS_OF_MEBIBYTE,
        waiting,
        Duration.ofSeconds(seconds),
        Duration.ofSeconds(fileSeconds),
        ServerLimits.DEFAULT.fileLife());
  }
}
