package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.AskedLanguages;
import org.metataxis.server.service.GlossaryEntries;
import org.metataxis.server.service.LanguagePair;
import org.metataxis.server.service.Services;
import org.metataxis.server.service.StoredGlossary;

/** DeepL's glossaries. */
record DeepLGlossaries(Services services) {
  private static final String ALL = "/v2/glossaries";
  private static final String ONE = ALL + "/{id}";

  List<Route> routes() {
    return List.of(
        Route.post(ALL, this::create),
        Route.get(ALL, call -> list()),
        Route.get(ONE, call -> Reply.json(describe(named(call)))),
        Route.get(ONE + "/entries", this::entries),
        Route.delete(ONE, this::delete));
  }

  /** Returns a pair as a glossary names it. */
  static LanguagePair withoutRegions(LanguagePair pair) {
    return new LanguagePair(
        LanguageCode.primary(LanguageNames.tag(pair.source())),
        LanguageCode.primary(LanguageNames.tag(pair.target())));
  }

  private Reply create(Call call) throws IOException {
    CallParameters given = call.parameters();
    AskedLanguages direction =
        new AskedLanguages(given.get("source_lang"), given.get("target_lang"));
    LanguagePair pair = withoutRegions(services.models().serving(direction).get(0).pair());
    boolean csv = given.choice("entries_format", "tsv", "csv").equals("csv");
    StoredGlossary glossary =
        services
            .glossaries()
            .create(given.get("name"), pair, GlossaryEntries.parse(given.get("entries"), csv));
    return Reply.json(describe(glossary)).withStatus(HttpStatus.CREATED_201);
  }

  private Reply list() {
    return Reply.json(
        Json.object()
            .set("glossaries", Json.array(services.glossaries().all(), DeepLGlossaries::describe)));
  }

  private Reply entries(Call call) {
    return Reply.text("text/tab-separated-values", GlossaryEntries.format(named(call).entries()));
  }

  private Reply delete(Call call) throws IOException {
    services.glossaries().delete(call.variable("id"));
    return Reply.empty();
  }

  private StoredGlossary named(Call call) {
    return services.glossaries().get(call.variable("id"));
  }

  private static JsonNode describe(StoredGlossary glossary) {
    return Json.object()
        .put("glossary_id", glossary.id())
        .put("name", glossary.name())
        .put("ready", true)
        .put("source_lang", glossary.pair().source())
        .put("target_lang", glossary.pair().target())
        .put("creation_time", glossary.created().toString())
        .put("entry_count", glossary.entries().size());
  }
}
