package org.metataxis.server;

import java.nio.file.Path;
import java.util.List;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.server.service.ServerLimits;

/**
 * What a server serves, and how.
 *
 * @param models their locations, one for each language pair
 * @param memories the files of the project memory, of which the last takes corrections
 * @param beam how widely they search
 * @param glossaries the folder for those that clients create
 * @param example a text for the page to start with
 */
public record ServerOptions(
    List<String> models,
    List<Path> memories,
    TranslationOptions translation,
    SearchOptions beam,
    int threads,
    Path glossaries,
    Access access,
    ServerLimits limits,
    String example) {
  /** Returns the usual options for this machine's own programs. */
  public static ServerOptions of(List<String> models, Path glossaries) {
    return new ServerOptions(
        models,
        List.of(),
        TranslationOptions.defaults(),
        SearchOptions.defaults(),
        Workers.all().threads(),
        glossaries,
        Access.local(0),
        ServerLimits.DEFAULT,
        "");
  }
}
