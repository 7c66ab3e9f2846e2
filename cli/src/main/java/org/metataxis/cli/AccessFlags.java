package org.metataxis.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.server.Access;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where a server listens, and who may call it. */
final class AccessFlags {

  @Mixin private PortOption port;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "The address to listen on. Default: 127.0.0.1, which only this machine reaches.")
  private String host = Access.LOOPBACK;

  @Option(
      names = "--api-key",
      paramLabel = "K",
      description =
          "The key that clients must send. Default: the variable METATAXIS_API_KEY, or none.")
  private @Nullable String key = System.getenv("METATAXIS_API_KEY");

  @Option(names = "--no-api-key", description = "Let other machines in without a key.")
  private boolean keyless;

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A further name that the server goes by. May be repeated.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description =
          "A site whose pages may call the server, such as https://example.org. May be repeated.")
  private List<String> origins = new ArrayList<>();

  /** Returns the access, unless the flags are wrong usage of a command. */
  Access access(Subcommand command) {

    command.require(key == null || !key.isBlank(), "The API key is empty");
    command.require(key == null || !keyless, "--no-api-key does not go with an API key");
    command.require(
        origins.stream().allMatch(origin -> origin.matches("\\*|[\\w+.-]+://[^/\\s]+/?")),
        "--allow-origin takes a scheme and a host, such as https://example.org, or *");
    Access access =
        new Access(host, port.number(command), key, Set.copyOf(hosts), Set.copyOf(origins));
    command.require(
        key != null || keyless || access.isLoopback(),
        "Other machines can reach "
            + host
            + ". Give --api-key, or --no-api-key to let everybody in");
    return access;
  }
}
