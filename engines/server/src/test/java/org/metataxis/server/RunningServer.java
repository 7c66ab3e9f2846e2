package org.metataxis.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.work.Progress;
import org.metataxis.server.service.ServerLimits;

/** A server in the test's JVM, on one thread, with a client and all that it has logged. */
record RunningServer(
    TranslationServer server, HttpCaller http, HoldingParser parser, Queue<String> log)
    implements AutoCloseable {
  static RunningServer of(Path folder, String... models) throws IOException {
    return of(folder, Access.local(0), ServerLimits.DEFAULT, models);
  }

  static RunningServer of(Path folder, Access access, ServerLimits limits, String... models)
      throws IOException {
    HoldingParser parser = new HoldingParser();
    Queue<String> log = new ConcurrentLinkedQueue<>();
    Progress logger =
        new Progress() {
          @Override
          public void note(String message) {
            log.add(message);
          }

          @Override
          public void warn(String message) {
            log.add(message);
          }
        };
    ServerOptions options =
        new ServerOptions(
            List.of(models),
            List.of(folder.resolve("memory.tmx")),
            TranslationOptions.defaults().withParser(parser),
            SearchOptions.defaults(),
            1,
            folder.resolve("glossaries"),
            access,
            limits,
            "");
    TranslationServer server = TranslationServer.start(options, logger);
    return new RunningServer(server, new HttpCaller(server.address()), parser, log);
  }

  static Access withKey(String key) {
    return new Access(Access.LOOPBACK, 0, key, Set.of(), Set.of());
  }

  /** Returns the address without its final slash, as clients are set to it. */
  String url() {
    return server.address().toString().replaceFirst("/$", "");
  }

  @Override
  public void close() throws IOException {
    parser.release();
    server.close();
  }
}
