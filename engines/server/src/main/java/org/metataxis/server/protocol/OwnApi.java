package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.metataxis.core.engine.Glossary;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Protocol;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.AskedLanguages;
import org.metataxis.server.service.LanguagePair;
import org.metataxis.server.service.Services;
import org.metataxis.server.service.StoredGlossary;
import org.metataxis.server.service.TextAnswer;
import org.metataxis.server.service.TextFormat;
import org.metataxis.server.service.TextOrder;
import org.metataxis.server.service.UploadedFile;

/**
 * The routes that give what the other protocols have no place for. {@code openapi.json} describes
 * them.
 */
public final class OwnApi implements Protocol {
  private static final String EXPLAIN = "/api/explain";

  /** The page of an explanation has its script inside, and may do nothing but run that. */
  private static final String EXPLANATION_POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; sandbox allow-scripts;"
          + " frame-ancestors 'none'";

  private final Services services;
  private final ObjectNode description;
  private final List<Route> routes;

  /**
   * Takes what it works with, and whether clients need a key.
   *
   * @param example a text for the page to start with
   */
  public OwnApi(Services services, boolean needsKey, String example) {
    this.services = services;
    description =
        Json.object()
            .put("keyRequired", needsKey)
            .put("learns", services.models().learn())
            .put("example", example);
    description.set("pairs", Json.array(services.models().pairs(), OwnApi::describe));
    description.set("fileEndings", Json.strings(UploadedFile.ENDINGS));
    description
        .put("maxCharacters", services.limits().characters())
        .put("maxFileBytes", services.limits().fileBytes());
    routes =
        List.of(
            Route.post("/api/translate", this::translate),
            Route.post(EXPLAIN, this::explain),
            Route.get("/api/server", call -> Reply.json(description)).open(),
            BundledFile.route("/openapi.json", "openapi.json", "application/json"));
  }

  private static JsonNode describe(LanguagePair pair) {
    return Json.object()
        .put("source", pair.source())
        .put("target", pair.target())
        .put("sourceName", LanguageNames.name(pair.source()))
        .put("targetName", LanguageNames.name(pair.target()));
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  /** An explanation opens in a window of its own, where a person reads the error. */
  @Override
  public Reply error(Call call, Refusal refusal) {
    return call.path().equals(EXPLAIN)
        ? Reply.text("text/plain", refusal.words())
        : Protocol.super.error(call, refusal);
  }

  private TextOrder orderOf(CallParameters given) {
    AskedLanguages asked =
        new AskedLanguages(given.find("source").orElse(null), given.get("target"));
    Optional<StoredGlossary> glossary = given.find("glossary").map(services.glossaries()::get);
    return new TextOrder(
        List.of(given.get("text")),
        glossary.map(stored -> stored.narrow(asked)).orElse(asked),
        TextFormat.TEXT,
        glossary.map(StoredGlossary::terms).orElse(Glossary.EMPTY),
        given.count("alternatives"));
  }

  private Reply translate(Call call) {
    TextAnswer answer = services.texts().translate(orderOf(call.parameters())).get(0);
    return Reply.json(
        Json.object()
            .put("source", answer.pair().source())
            .put("target", answer.pair().target())
            .put("text", answer.text())
            .set("sentences", SentenceDetails.of(answer)));
  }

  private Reply explain(Call call) {
    String page =
        services.texts().translate(orderOf(call.parameters()), SentenceDetails::explanation).get(0);
    return Reply.text("text/html", page).withHeader(Reply.POLICY, EXPLANATION_POLICY);
  }
}
