package org.metataxis.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.metataxis.cli.console.Console;
import org.metataxis.server.ServerOptions;
import org.metataxis.server.TranslationServer;
import org.metataxis.server.service.LanguagePair;

/** Runs a server until SIGTERM or Ctrl-C, and keeps the process from ending until it is closed. */
final class Serving implements AutoCloseable {
  private final Console console;
  private final CompletableFuture<Void> signalled = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();

  Serving(Console console) {
    this.console = console;
  }

  void untilStopped(ServerOptions options) throws IOException {
    try (TranslationServer server = TranslationServer.start(options, console.display())) {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    signalled.complete(null);
                    closed.join();
                  }));
      console.display().end();
      String pairs =
          server.pairs().stream().map(LanguagePair::toString).collect(Collectors.joining(", "));
      console.println("Serving " + pairs + " at " + server.address());
      console.out().flush();
      signalled.join();
      console.display().note("Stopping once the running translations are done");
    }
  }

  @Override
  public void close() {
    closed.complete(null);
  }
}
