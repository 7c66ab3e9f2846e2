package org.metataxis.server.protocol;

import java.util.List;
import java.util.stream.Stream;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Protocol;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.Services;

/** The API of DeepL, version 2, and the list of languages of version 3. */
public final class DeepL implements Protocol {
  private final List<Route> routes;

  /** Takes what it works with. */
  public DeepL(Services services) {
    routes =
        Stream.of(
                new DeepLTexts(services).routes(),
                new DeepLLanguages(services.models().pairs()).routes(),
                new DeepLGlossaries(services).routes(),
                new DeepLDocuments(services).routes())
            .flatMap(List::stream)
            .toList();
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  @Override
  public boolean claims(Call call) {
    return call.path().startsWith("/v2/") || call.path().startsWith("/v3/");
  }

  @Override
  public Reply error(Call call, Refusal refusal) {
    return Reply.json(Json.object().put("message", refusal.words()));
  }
}
