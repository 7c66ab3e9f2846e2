package org.metataxis.cli;

import java.nio.file.Path;
import java.util.List;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.server.Access;
import org.metataxis.server.ServerOptions;
import org.metataxis.server.service.ServerLimits;

/** The server of the demo, whose memory and glossaries last as long as it runs. */
final class DemoServer {
  static final String HINT =
      "The page's example has a word that the sample lacks. It means \"durians\": correct the second sentence, and see the third learn it";

  private static final String EXAMPLE = "妈妈给孩子们做了一个蛋糕。\n她在市场买了一些榴莲。\n他用刀切榴莲。";

  private DemoServer() {}

  static ServerOptions options(Path model, Path scratch, int port, int threads) {
    return new ServerOptions(
        List.of(model.toString()),
        List.of(scratch.resolve("memory.tmx")),
        TranslationOptions.defaults(),
        SearchOptions.defaults(),
        threads,
        scratch.resolve("glossaries"),
        Access.local(port),
        ServerLimits.DEFAULT,
        EXAMPLE);
  }
}
